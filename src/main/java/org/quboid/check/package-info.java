/** Tells what is odd in a catalog's data, what that does to totals, and how to mend it. */
@NullMarked
package org.quboid.check;

import org.jspecify.annotations.NullMarked;
