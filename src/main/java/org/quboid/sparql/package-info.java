/** Subcubes to SPARQL: a plain translation, then one class for each optimization. */
@NullMarked
package org.quboid.sparql;

import org.jspecify.annotations.NullMarked;
