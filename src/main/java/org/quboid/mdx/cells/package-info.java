/** Stored cells, fetched in batches. Internal: no release keeps these classes stable. */
@NullMarked
package org.quboid.mdx.cells;

import org.jspecify.annotations.NullMarked;
