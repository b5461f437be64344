/** From the text of a statement to its tree. Internal: no release keeps these classes stable. */
@NullMarked
package org.quboid.mdx.syntax;

import org.jspecify.annotations.NullMarked;
