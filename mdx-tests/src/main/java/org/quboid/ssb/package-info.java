/** Made-up data for the Star Schema Benchmark of O'Neil, O'Neil and Chen, as QB4OLAP and as CSV. */
@NullMarked
package org.quboid.ssb;

import org.jspecify.annotations.NullMarked;
