package org.quboid.mdx.eval;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.cells.Point;
import org.quboid.mdx.cells.Restriction;
import org.quboid.mdx.cells.Slice;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.VisualTotal;

/** Says which observations lie behind the cells of a result. Any thread may ask. */
public final class CellOrigins {
  private final Point slicer;
  private final Map<Member, Meaning> meanings = new HashMap<>();

  /** The members for which a calculated one stands, as an aggregate or as another name. */
  private record Meaning(List<List<Member>> tuples, boolean aggregates) {}

  /** Reads what it needs of a finished run, so that the run's cells need not be kept. */
  public CellOrigins(Run run) {
    this.slicer = run.slicer().point();
    for (CalculatedMember member : run.calculatedMembers()) {
      if (!member.hierarchy().isMeasures()) {
        meaning(member, run).ifPresent(meaning -> meanings.put(member, meaning));
      }
    }
  }

  /** Returns the calculated member that keeps a cell from having observations, if one does. */
  public synchronized Optional<Member> obstacle(List<Member> tuple) {
    Point point = slicer.with(tuple);
    if (point.measure() instanceof CalculatedMember measure && !CellMeasures.combines(measure)) {
      return Optional.of(measure);
    }
    Point plain = withoutFormulas(point);
    return Stream.concat(
            plain.members().stream().skip(1),
            plain.restrictions().stream()
                .filter(Restriction::isCalculated)
                .flatMap(restriction -> restriction.tuples().stream())
                .flatMap(List::stream)
                .distinct()
                .flatMap(member -> opened(member, new HashSet<>())))
        .filter(CalculatedMember.class::isInstance)
        .findFirst();
  }

  /** Returns what the observations of a cell pass, or throws if there is an {@link #obstacle}. */
  public synchronized Condition filter(List<Member> tuple) {
    obstacle(tuple)
        .ifPresent(
            member -> {
              throw QuboidException.invalid(
                  "This cell cannot be drilled through, because the formula of "
                      + member.uniqueName()
                      + (member.hierarchy().isMeasures()
                          ? " does more than combine stored measures of the same cell."
                          : " is no Aggregate of a fixed set of its hierarchy."));
            });
    Point point = withoutFormulas(slicer.with(tuple));
    return Condition.allOf(
        Stream.concat(
                point.members().stream().skip(1).map(member -> List.of(List.of(member))),
                point.filters().stream().map(Restriction::tuples))
            .map(tuples -> tuples.stream().flatMap(this::opened).distinct().toList())
            .map(Restriction::condition)
            .toList());
  }

  /** Moves as the formulas of the point's members do, which see past the subselects. */
  private Point withoutFormulas(Point start) {
    Point point = start;
    Set<Member> seen = new HashSet<>();
    for (int column = 1; column < start.members().size(); column++) {
      Member member = point.members().get(column);
      for (Meaning meaning = meanings.get(member);
          meaning != null && seen.add(member);
          meaning = meanings.get(member)) {
        List<Hierarchy> own = List.of(member.hierarchy());
        point = point.unconfined(own).without(own).with(Slice.of(TupleSet.of(meaning.tuples())));
        member = point.members().get(column);
      }
    }
    return point;
  }

  private Stream<List<Member>> opened(List<Member> tuple) {
    List<TupleSet> factors =
        tuple.stream()
            .map(member -> TupleSet.ofMembers(opened(member, new HashSet<>()).toList()))
            .toList();
    return Product.of(factors).tuples().stream().flatMap(each -> VisualTotal.opened(each).stream());
  }

  /**
   * Among several members, only an aggregate is merged with the rest. Any other formula is added.
   */
  private Stream<Member> opened(Member member, Set<Member> underWay) {
    Meaning meaning = meanings.get(member);
    if (meaning == null || !meaning.aggregates() || !underWay.add(member)) {
      return Stream.of(member);
    }
    List<Member> parts =
        meaning.tuples().stream()
            .flatMap(tuple -> opened(tuple.get(0), underWay))
            .distinct()
            .toList();
    underWay.remove(member);
    return parts.stream();
  }

  private static Optional<Meaning> meaning(CalculatedMember member, Run run) {
    Expression value = member.formula().value();
    Optional<Expression> named =
        value
            .aggregatedSet()
            .or(
                () ->
                    value.emptiness() == Emptiness.CELLS
                            && value.operands().get(0).category() == Category.TUPLE
                            && isWrittenOut(value.operands().get(0))
                        ? Optional.of(value.operands().get(0))
                        : Optional.empty());
    if (named.isEmpty()) {
      return Optional.empty();
    }
    long reads = run.contextReads();
    try {
      Object found = named.get().evaluate(new Evaluator(run, run.slicer().point(), true));
      if (run.contextReads() != reads || found == null) {
        return Optional.empty();
      }
      TupleSet set =
          found instanceof TupleSet listed
              ? listed
              : TupleSet.of(List.of(((List<?>) found).stream().map(Member.class::cast).toList()));
      return set.hierarchies().stream().allMatch(member.hierarchy()::equals)
          ? Optional.of(new Meaning(set.tuples(), value.aggregatedSet().isPresent()))
          : Optional.empty();
    } catch (QuboidException failure) {
      // The cells of this member show the error, if the query has any.
      run.context().check();
      return Optional.empty();
    }
  }

  private static boolean isWrittenOut(Expression tuple) {
    return tuple instanceof Constant
        || (tuple.emptiness() == Emptiness.ALL_OPERANDS
            && tuple.operands().stream().allMatch(CellOrigins::isWrittenOut));
  }

  /** Returns the measure of a cell, or the count of observations if that is calculated. */
  public synchronized Measure measure(List<Member> tuple) {
    Member measure = slicer.with(tuple).measure();
    return measure instanceof Measure stored
        ? stored
        : measure.level().dimension().cube().observations();
  }
}
