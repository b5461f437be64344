/** Internal: writes cell sets in XMLA's multidimensional format. */
@NullMarked
package org.quboid.xmla.cellset;

import org.jspecify.annotations.NullMarked;
