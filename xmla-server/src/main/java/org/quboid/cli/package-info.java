/** The command line. It reaches cubes through olap4j and the driver's public API. */
@NullMarked
package org.quboid.cli;

import org.jspecify.annotations.NullMarked;
