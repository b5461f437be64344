/** MDX: parsing, binding, functions and evaluation. */
@NullMarked
package org.quboid.mdx;

import org.jspecify.annotations.NullMarked;
