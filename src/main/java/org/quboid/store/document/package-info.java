/** Finds, unpacks, decodes and parses RDF files and downloads. */
@NullMarked
package org.quboid.store.document;

import org.jspecify.annotations.NullMarked;
