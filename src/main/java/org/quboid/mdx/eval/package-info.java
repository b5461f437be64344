/** Typed expressions and their evaluation. Internal: no release keeps these classes stable. */
@NullMarked
package org.quboid.mdx.eval;

import org.jspecify.annotations.NullMarked;
