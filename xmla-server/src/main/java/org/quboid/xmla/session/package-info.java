/** The sessions that clients begin and end. */
@NullMarked
package org.quboid.xmla.session;

import org.jspecify.annotations.NullMarked;
