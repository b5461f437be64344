/** Readers from RDF to the model, its mapping to graph patterns, and a profile of the data. */
@NullMarked
package org.quboid.catalog;

import org.jspecify.annotations.NullMarked;
