package org.quboid.mdx.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.cells.Point;
import org.quboid.mdx.cells.Restriction;
import org.quboid.mdx.cells.Slice;
import org.quboid.mdx.sets.TupleSet;

/** The current members against which an expression is evaluated. Moving gives a new evaluator. */
public final class Evaluator {
  private final Run run;
  private final Point point;

  Evaluator(Run run, Point point) {
    this.run = run;
    this.point = point;
  }

  public Run run() {
    return run;
  }

  public Evaluator with(List<Member> tuple) {
    return new Evaluator(run, point.with(tuple));
  }

  /** Moves to the observations that belong to any tuple of a set; nowhere, if that is empty. */
  public Optional<Evaluator> over(TupleSet set) {
    Slice slice = run.sliceOf(set);
    return slice.isEmpty() ? Optional.empty() : Optional.of(new Evaluator(run, point.with(slice)));
  }

  public Member current(Hierarchy hierarchy) {
    run.noteContextRead();
    for (Restriction restriction : point.restrictions()) {
      if (restriction.hierarchies().contains(hierarchy)) {
        throw QuboidException.invalid(
            hierarchy
                + " has no one current member here, because WHERE or Aggregate names several.");
      }
    }
    return point.member(hierarchy);
  }

  /** Returns the value of the current cell. */
  public @Nullable Object cell() {
    run.noteContextRead();
    for (Member member : point.members()) {
      if (member instanceof CalculatedMember) {
        return run.calculations().value(point);
      }
    }
    for (Restriction restriction : point.restrictions()) {
      if (restriction.isCalculated()) {
        return run.calculations().value(point);
      }
    }
    return run.reader().read(point);
  }

  /**
   * Returns the format string of the current cell: that of the first member to be solved that has
   * one.
   */
  public String formatString() {
    CalculatedMember member =
        Calculations.firstToSolve(point, candidate -> candidate.formula().format().isPresent());
    return member == null
        ? ""
        : Objects.toString(member.formula().format().orElseThrow().evaluate(this), "");
  }

  /**
   * Evaluates an expression, or else the cell, at each tuple. An error after a guess does not stop
   * it from gathering the cells of the remaining tuples.
   */
  public List<@Nullable Object> atEach(List<List<Member>> tuples, Optional<Expression> value) {
    long mark = run.guesses();
    List<@Nullable Object> values = new ArrayList<>(tuples.size());
    for (List<Member> tuple : tuples) {
      run.context().check();
      try {
        values.add(value.isPresent() ? value.get().evaluate(with(tuple)) : with(tuple).cell());
      } catch (QuboidException failure) {
        run.rethrowUnlessGuessed(failure, mark);
        values.add(null);
      }
    }
    return values;
  }

  /**
   * Computes something once for all cells that differ only in some hierarchies.
   *
   * @param key tells this computation from others, and settles the type of its result
   */
  public <T> T remembered(Object key, List<Hierarchy> ignored, Supplier<T> computation) {
    run.noteContextRead();
    return run.memory().recall(List.of(key, point.without(ignored)), computation);
  }

  Point point() {
    return point;
  }
}
