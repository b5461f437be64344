/** Internal: olap4j's cell sets, as views of the results of MDX. */
@NullMarked
package org.quboid.driver.cellset;

import org.jspecify.annotations.NullMarked;
