/** RDF stores behind one interface. */
@NullMarked
package org.quboid.store;

import org.jspecify.annotations.NullMarked;
