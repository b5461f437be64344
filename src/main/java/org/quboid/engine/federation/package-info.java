/** Cubes whose levels have attributes and parents from remote endpoints. */
@NullMarked
package org.quboid.engine.federation;

import org.jspecify.annotations.NullMarked;
