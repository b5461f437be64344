/** The cube algebra, and the narrow waist: a subcube is asked for and a cuboid comes back. */
@NullMarked
package org.quboid.algebra;

import org.jspecify.annotations.NullMarked;
