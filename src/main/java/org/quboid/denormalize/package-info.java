/** Writes the star and the fully denormalized pattern of a catalog's cubes. */
@NullMarked
package org.quboid.denormalize;

import org.jspecify.annotations.NullMarked;
