/** The commands of {@code mdx-tests/run}. */
@NullMarked
package org.quboid.tools;

import org.jspecify.annotations.NullMarked;
