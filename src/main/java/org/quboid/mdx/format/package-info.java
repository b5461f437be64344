/** Format strings. Internal: no release keeps these classes stable. */
@NullMarked
package org.quboid.mdx.format;

import org.jspecify.annotations.NullMarked;
