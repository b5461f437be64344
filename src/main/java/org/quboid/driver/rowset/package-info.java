/** Internal: the result sets of olap4j's metadata, as columns over its object model. */
@NullMarked
package org.quboid.driver.rowset;

import org.jspecify.annotations.NullMarked;
