/** Internal: reads XMLA requests, and writes the XML and the envelope of replies. */
@NullMarked
package org.quboid.xmla.soap;

import org.jspecify.annotations.NullMarked;
