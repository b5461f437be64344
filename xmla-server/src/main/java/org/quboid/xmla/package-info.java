/** Internal: XMLA over any olap4j data source, with no knowledge of HTTP. */
@NullMarked
package org.quboid.xmla;

import org.jspecify.annotations.NullMarked;
