/** Runs a snapshot's SQL on Apache Spark. */
@NullMarked
package org.quboid.spark;

import org.jspecify.annotations.NullMarked;
