/** CQL text to algebra: its syntax, its names, and the checks that a program is well formed. */
@NullMarked
package org.quboid.cql;

import org.jspecify.annotations.NullMarked;
