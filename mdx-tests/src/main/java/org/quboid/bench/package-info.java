/** The Star Schema Benchmark. docs/performance.md has its method. */
@NullMarked
package org.quboid.bench;

import org.jspecify.annotations.NullMarked;
