/** Internal: the rowsets of Discover, one class each. {@code Rowsets} lists them. */
@NullMarked
package org.quboid.xmla.rowset;

import org.jspecify.annotations.NullMarked;
