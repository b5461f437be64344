/** Internal: olap4j's parse trees, from the text of MDX and back to it. */
@NullMarked
package org.quboid.driver.tree;

import org.jspecify.annotations.NullMarked;
