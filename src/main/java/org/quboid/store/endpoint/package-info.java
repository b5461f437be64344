/** A live SPARQL endpoint as a store. Its replies are whole and exact, or they are errors. */
@NullMarked
package org.quboid.store.endpoint;

import org.jspecify.annotations.NullMarked;
