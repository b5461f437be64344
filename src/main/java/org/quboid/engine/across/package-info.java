/**
 * Virtual cubes. They know only the model of the cubes that they join, and a back end for those.
 */
@NullMarked
package org.quboid.engine.across;

import org.jspecify.annotations.NullMarked;
