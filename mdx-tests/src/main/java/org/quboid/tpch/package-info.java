/** Made-up TPC-H data, as three QB4OLAP cubes and as CSV. */
@NullMarked
package org.quboid.tpch;

import org.jspecify.annotations.NullMarked;
