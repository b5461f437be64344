/** The functions and operators, by family. Internal: no release keeps these classes stable. */
@NullMarked
package org.quboid.mdx.function;

import org.jspecify.annotations.NullMarked;
