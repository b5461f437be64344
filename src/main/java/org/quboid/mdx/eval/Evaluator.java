package org.quboid.mdx.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.cells.Point;
import org.quboid.mdx.cells.Restriction;
import org.quboid.mdx.cells.Slice;
import org.quboid.mdx.sets.Overlap;
import org.quboid.mdx.sets.TupleSet;

/** The current members against which an expression is evaluated. Moving gives a new evaluator. */
public final class Evaluator {
  private final Run run;
  private final Point point;

  /** A calculated member sees past the subselects, in each hierarchy along which it moves. */
  private final boolean inFormula;

  private final @Nullable Iteration iteration;

  Evaluator(Run run, Point point, boolean inFormula) {
    this(run, point, inFormula, null);
  }

  private Evaluator(Run run, Point point, boolean inFormula, @Nullable Iteration iteration) {
    this.run = run;
    this.point = point;
    this.inFormula = inFormula;
    this.iteration = iteration;
  }

  public Run run() {
    return run;
  }

  public Evaluator with(List<Member> tuple) {
    Point from =
        seesPastSubselects()
            ? point.unconfined(
                tuple.stream()
                    .filter(member -> !member.equals(point.member(member.hierarchy())))
                    .map(Member::hierarchy)
                    .toList())
            : point;
    return at(from.with(tuple));
  }

  /**
   * Moves to a tuple. A member that the expression names outright is a move even if it is current.
   */
  public Evaluator with(List<Member> tuple, Expression written) {
    return (seesPastSubselects() ? at(point.unconfined(namedIn(written).toList())) : this)
        .with(tuple);
  }

  /** Moves to the observations that belong to any tuple of a set; nowhere, if that is empty. */
  public Optional<Evaluator> over(TupleSet set) {
    Slice slice = run.sliceOf(set);
    Point from = seesPastSubselects() ? point.unconfined(set.hierarchies()) : point;
    return slice.isEmpty() ? Optional.empty() : Optional.of(at(from.with(slice)));
  }

  /** Climbs out of the levels that the own cube of the current measure lacks. */
  public Evaluator whereMeasureApplies() {
    if (!(point.measure() instanceof Measure measure)) {
      return this;
    }
    Cube cube = run.cube();
    Point moved = point;
    for (Hierarchy hierarchy : cube.hierarchies()) {
      if (hierarchy.everyLevel().stream()
          .skip(1)
          .noneMatch(level -> cube.applies(measure, level))) {
        moved = moved.without(List.of(hierarchy)).unconfined(List.of(hierarchy));
      }
      Member member = moved.member(hierarchy);
      // Several parents do not tell which is meant.
      while (Point.narrows(member)
          && !cube.applies(measure, member.level())
          && member.parents().size() <= 1) {
        member = member.parent().orElseGet(hierarchy::whole);
        moved = moved.with(List.of(member)).unconfined(List.of(hierarchy));
      }
    }
    return at(moved);
  }

  public Member current(Hierarchy hierarchy) {
    run.noteContextRead();
    if (point.hasSeveral(hierarchy)) {
      throw QuboidException.invalid(
          hierarchy + " has no one current member here, because WHERE or Aggregate names several.");
    }
    return point.member(hierarchy);
  }

  /** Returns the tuple of a named set that the nearest function going through it has reached. */
  public Optional<Iteration> iterationOf(String setName) {
    run.noteContextRead();
    return Stream.iterate(iteration, Objects::nonNull, Iteration::outer)
        .filter(each -> each.setName().equals(setName))
        .findFirst();
  }

  /** Keeps the tuples that exist with the current members, and with the subselects. */
  public TupleSet existing(TupleSet set) {
    run.noteContextRead();
    TupleSet kept = Overlap.narrow(set, TupleSet.of(List.of(point.members())), run.context());
    for (Restriction restriction : point.filters()) {
      if (Overlap.areRelated(set.hierarchies(), restriction.hierarchies())) {
        kept =
            kept.filter(
                run.memory()
                    .recall(
                        List.of(restriction, set.hierarchies()),
                        () ->
                            Overlap.with(
                                TupleSet.of(restriction.tuples()),
                                set.hierarchies(),
                                run.context())));
      }
    }
    return kept;
  }

  /** Keeps the tuples that the subselects leave. A calculated member sees all. */
  public TupleSet visible(TupleSet set) {
    return inFormula ? set : run.subspace().narrow(set);
  }

  /** Returns the value of the current cell. */
  public @Nullable Object cell() {
    run.noteContextRead();
    Point opened = point.isCalculated() ? point : point.withoutCalculatedTotals();
    return opened.isCalculated() ? run.calculations().value(opened) : run.reader().read(opened);
  }

  /** Returns the format string of the current cell, which has a value. */
  public String formatString(@Nullable Object value) {
    Object format = cellProperty(CalculatedMember.FORMAT_STRING);
    if (format != null) {
      return format.toString();
    }
    if (point.measure() instanceof Measure measure) {
      return measure.format();
    }
    return value instanceof Number ? CalculatedMember.STANDARD : "";
  }

  /** Returns a property of the current cell: that of the first member to be solved that has it. */
  public @Nullable Object cellProperty(String name) {
    CalculatedMember member =
        Calculations.firstToSolve(point, candidate -> candidate.property(name).isPresent());
    return member == null ? null : member.property(name).orElseThrow().evaluate(this);
  }

  /** Evaluates an expression, or else the cell, at each tuple. */
  public List<@Nullable Object> atEach(List<List<Member>> tuples, Optional<Expression> value) {
    return atEach(Optional.empty(), tuples, value);
  }

  /**
   * Does so for the tuples of a set that may have a name. An error after a guess does not stop it
   * from gathering the cells of the remaining tuples.
   */
  public List<@Nullable Object> atEach(
      Optional<String> setName, List<List<Member>> tuples, Optional<Expression> value) {
    long mark = run.guesses();
    List<@Nullable Object> values = new ArrayList<>(tuples.size());
    run.enterLoop();
    try {
      for (List<Member> tuple : tuples) {
        run.context().check();
        Evaluator there = with(tuple);
        if (setName.isPresent()) {
          there =
              new Evaluator(
                  run,
                  there.point,
                  inFormula,
                  new Iteration(setName.get(), tuple, values.size(), iteration));
        }
        try {
          values.add(value.isPresent() ? value.get().evaluate(there) : there.cell());
        } catch (QuboidException failure) {
          run.rethrowUnlessGuessed(failure, mark);
          values.add(null);
        }
      }
    } finally {
      run.leaveLoop();
    }
    return values;
  }

  /** Keeps the tuples of a set, which may have a name, at which a condition holds. */
  public TupleSet filter(TupleSet set, Optional<String> setName, Expression condition) {
    List<List<Member>> tuples = set.tuples();
    List<@Nullable Object> verdicts = atEach(setName, tuples, Optional.of(condition));
    return TupleSet.of(
        IntStream.range(0, tuples.size())
            .filter(index -> Values.logical(verdicts.get(index)))
            .mapToObj(tuples::get)
            .toList());
  }

  /**
   * Computes something once for all cells that differ only in some hierarchies.
   *
   * @param key tells this computation from others, and settles the type of its result
   */
  public <T> T remembered(Object key, List<Hierarchy> ignored, Supplier<T> computation) {
    run.noteContextRead();
    return run.memory()
        .recall(List.of(key, point.without(ignored), Optional.ofNullable(iteration)), computation);
  }

  /** Whether the same expression is likely to be evaluated at many other points too. */
  boolean isOneOfMany() {
    return inFormula || run.isInLoop();
  }

  boolean isInFormula() {
    return inFormula;
  }

  Point point() {
    return point;
  }

  private Evaluator at(Point other) {
    return new Evaluator(run, other, inFormula, iteration);
  }

  private boolean seesPastSubselects() {
    return inFormula && point.isConfined();
  }

  private static Stream<Hierarchy> namedIn(Expression tuple) {
    if (tuple instanceof Constant constant) {
      return constant.value() instanceof Member member
          ? Stream.of(member.hierarchy())
          : Stream.empty();
    }
    return tuple.emptiness() == Emptiness.ALL_OPERANDS
        ? tuple.operands().stream().flatMap(Evaluator::namedIn)
        : Stream.empty();
  }
}
