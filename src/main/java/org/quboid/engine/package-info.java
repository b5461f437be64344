/** Answers subcubes: what holds for every back end is done here, once. */
@NullMarked
package org.quboid.engine;

import org.jspecify.annotations.NullMarked;
