/**
 * Sets of tuples, listed only when they must be. Internal: no release keeps these classes stable.
 */
@NullMarked
package org.quboid.mdx.sets;

import org.jspecify.annotations.NullMarked;
