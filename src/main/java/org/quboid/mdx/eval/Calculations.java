package org.quboid.mdx.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Member;
import org.quboid.mdx.cells.Point;

/**
 * Computes the cells that have calculated members. A formula may go back through any number of
 * cells, as a running total does, without using more than a little of the stack.
 */
final class Calculations {
  /** How many expressions may be under way at once. */
  private static final int DEEPEST = 300;

  /** Abandons the calculations under way, to work out a deep one first. */
  private static final class Postponement extends RuntimeException {
    private final transient Point point;

    Postponement(Point point) {
      super(null, null, false, false);
      this.point = point;
    }
  }

  private final Run run;
  private final Map<Point, Optional<Object>> known = new HashMap<>();
  private final Set<Point> guessed = new HashSet<>();
  private final Set<Point> underWay = new HashSet<>();
  private int depth;

  Calculations(Run run) {
    this.run = run;
  }

  void forgetGuesses() {
    guessed.clear();
  }

  /**
   * Returns the member with the highest solve order; among equals the measure, then by hierarchy.
   */
  static @Nullable CalculatedMember firstToSolve(
      Point point, Predicate<CalculatedMember> eligible) {
    CalculatedMember first = null;
    for (Member member : point.members()) {
      if (member instanceof CalculatedMember candidate
          && eligible.test(candidate)
          && (first == null || candidate.formula().outranks(first.formula()))) {
        first = candidate;
      }
    }
    return first;
  }

  @Nullable Object value(Point point) {
    Optional<Object> value = known.get(point);
    if (value != null) {
      return value.orElse(null);
    }
    if (guessed.contains(point)) {
      run.noteGuess();
      return null;
    }
    if (underWay.contains(point)) {
      CalculatedMember member = firstToSolve(point, candidate -> true);
      throw member == null
          ? Run.endless("A calculated member in an aggregated set", null)
          : Run.endless("The calculated member " + member, member.formula().value().place());
    }
    if (depth > DEEPEST) {
      throw new Postponement(point);
    }
    return depth == 0 ? outermost(point) : remembered(point);
  }

  private @Nullable Object outermost(Point point) {
    Deque<Point> waiting = new ArrayDeque<>();
    waiting.push(point);
    try {
      while (true) {
        Point next = waiting.element();
        try {
          if (waiting.size() == 1) {
            // No other formula asked for it, so remembering it would only cost memory.
            return calculate(next);
          }
          remembered(next);
          waiting.pop();
        } catch (Postponement postponement) {
          underWay.add(next);
          waiting.push(postponement.point);
        }
      }
    } finally {
      waiting.forEach(underWay::remove);
    }
  }

  private @Nullable Object remembered(Point point) {
    long mark = run.guesses();
    Object value = calculate(point);
    if (run.guesses() == mark) {
      known.put(point, Optional.ofNullable(value));
    } else {
      guessed.add(point);
    }
    return value;
  }

  private @Nullable Object calculate(Point point) {
    run.context().check();
    CalculatedMember member = firstToSolve(point, candidate -> true);
    int height = 2 + (member == null ? 0 : member.formula().value().height());

    underWay.add(point);
    depth += height;
    try {
      return member == null
          ? MixedAggregate.value(new Evaluator(run, point, false))
          : member
              .formula()
              .value()
              .evaluate(
                  new Evaluator(
                      run, point.with(List.of(member.hierarchy().defaultMember())), true));
    } finally {
      depth -= height;
      underWay.remove(point);
    }
  }
}
