/** Internal: olap4j's metadata objects, as light views of the cube model through one connection. */
@NullMarked
package org.quboid.driver.metadata;

import org.jspecify.annotations.NullMarked;
