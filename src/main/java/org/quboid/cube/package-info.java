/** The model: cubes, hierarchies, levels, members and measures; errors and diagnostics. */
@NullMarked
package org.quboid.cube;

import org.jspecify.annotations.NullMarked;
