/** RDF stores that the tests and benchmarks start and load. */
@NullMarked
package org.quboid.stores;

import org.jspecify.annotations.NullMarked;
