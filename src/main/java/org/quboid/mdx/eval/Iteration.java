package org.quboid.mdx.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Member;

/**
 * Where a function has got to in going through a named set.
 *
 * @param outer the one within which this goes on
 */
public record Iteration(
    String setName, List<Member> tuple, int position, @Nullable Iteration outer) {}
