/** Generates the sample cube: asylum applications, with made-up values. */
@NullMarked
package org.quboid.sample;

import org.jspecify.annotations.NullMarked;
