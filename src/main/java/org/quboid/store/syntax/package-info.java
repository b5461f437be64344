/** Immutable pieces of a SELECT query, which become ARQ syntax. No query is built from text. */
@NullMarked
package org.quboid.store.syntax;

import org.jspecify.annotations.NullMarked;
