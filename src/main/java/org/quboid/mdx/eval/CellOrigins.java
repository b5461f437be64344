package org.quboid.mdx.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.cells.Point;
import org.quboid.mdx.cells.Restriction;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.VisualTotal;

/** Says which observations lie behind the cells of a result. Any thread may ask. */
public final class CellOrigins {
  private final Point slicer;
  private final Map<Member, List<List<Member>>> meanings = new HashMap<>();

  /** Reads what it needs of a finished run, so that the run's cells need not be kept. */
  public CellOrigins(Run run) {
    this.slicer = run.slicer().point();
    for (CalculatedMember member : run.calculatedMembers()) {
      if (!member.hierarchy().isMeasures()) {
        meaning(member, run).ifPresent(tuples -> meanings.put(member, tuples));
      }
    }
  }

  /** Returns the measure of the cell at a tuple, which may be calculated. */
  public Member measure(List<Member> tuple) {
    return tuple.stream()
        .filter(member -> member.hierarchy().isMeasures())
        .findFirst()
        .orElse(slicer.measure());
  }

  /**
   * Returns the members of the cell at a tuple, measure first: All where the slicer has several.
   */
  public synchronized List<Member> members(List<Member> tuple) {
    return slicer.with(tuple).members();
  }

  /** Returns what the observations of a cell pass, or nothing if a formula stands in the way. */
  public synchronized Optional<Condition> filter(List<Member> tuple) {
    Point point = slicer.with(tuple);
    List<List<List<Member>>> parts = new ArrayList<>();
    point.members().stream().skip(1).forEach(member -> parts.add(List.of(List.of(member))));
    point.filters().forEach(restriction -> parts.add(restriction.tuples()));
    List<Condition> conditions = new ArrayList<>();
    for (List<List<Member>> part : parts) {
      List<List<Member>> stored = part.stream().flatMap(this::opened).toList();
      if (stored.stream().anyMatch(Tuples::isCalculated)) {
        return Optional.empty();
      }
      conditions.add(Restriction.condition(stored));
    }
    return Optional.of(Condition.allOf(conditions));
  }

  private Stream<List<Member>> opened(List<Member> tuple) {
    List<TupleSet> factors =
        tuple.stream()
            .map(member -> TupleSet.of(meanings.getOrDefault(member, List.of(List.of(member)))))
            .toList();
    return Product.of(factors).tuples().stream().flatMap(each -> VisualTotal.opened(each).stream());
  }

  /**
   * A member means stored ones if it is another name for one, or aggregates a fixed set of them.
   */
  private static Optional<List<List<Member>>> meaning(CalculatedMember member, Run run) {
    Expression value = member.formula().value();
    Optional<Expression> named =
        value
            .aggregatedSet()
            .or(
                () ->
                    value.emptiness() == Emptiness.CELLS
                            && value.operands().get(0).category() == Category.TUPLE
                        ? Optional.of(value.operands().get(0))
                        : Optional.empty());
    if (named.isEmpty() || !named.get().hierarchies().equals(List.of(member.hierarchy()))) {
      return Optional.empty();
    }
    long reads = run.contextReads();
    try {
      Object found = named.get().evaluate(new Evaluator(run, run.slicer().point(), true));
      if (run.contextReads() != reads || found == null) {
        return Optional.empty();
      }
      return Optional.of(
          found instanceof TupleSet set
              ? set.tuples()
              : List.of(((List<?>) found).stream().map(Member.class::cast).toList()));
    } catch (QuboidException failure) {
      // The cells of this member show the error, if the query has any.
      run.context().check();
      return Optional.empty();
    }
  }
}
