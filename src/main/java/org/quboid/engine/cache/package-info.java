/** Answers that are kept, and the way from one to another. */
@NullMarked
package org.quboid.engine.cache;

import org.jspecify.annotations.NullMarked;
