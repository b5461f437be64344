package org.quboid.mdx.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.Partial;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.cells.Restriction;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;

/** Aggregates a stored measure over a set that has calculated members, which no filter can name. */
final class MixedAggregate {
  private MixedAggregate() {}

  static @Nullable Object value(Evaluator evaluator) {
    Restriction restriction =
        evaluator.point().restrictions().stream()
            .filter(Restriction::isCalculated)
            .findFirst()
            .orElseThrow();
    List<List<Member>> opened = new ArrayList<>();
    restriction.tuples().forEach(tuple -> opened.addAll(open(tuple, evaluator)));
    return opened.equals(restriction.tuples())
        ? combine(opened, evaluator)
        : aggregate(opened, evaluator);
  }

  /** Puts the members of an Aggregate in its place, so that what overlaps still counts once. */
  private static List<List<Member>> open(List<Member> tuple, Evaluator evaluator) {
    for (Member member : tuple) {
      Optional<Expression> set =
          member instanceof CalculatedMember calculated
              ? calculated.formula().value().aggregatedSet()
              : Optional.empty();
      if (set.isPresent() && set.get().hierarchies().equals(List.of(member.hierarchy()))) {
        Evaluator inside = evaluator.with(tuple).with(List.of(member.hierarchy().defaultMember()));
        return set.get().evaluateSet(inside).tuples().stream()
            .map(part -> tuple.stream().map(old -> old.equals(member) ? part.get(0) : old).toList())
            .toList();
      }
    }
    return List.of(tuple);
  }

  private static @Nullable Object aggregate(List<List<Member>> tuples, Evaluator evaluator) {
    return evaluator.over(TupleSet.of(tuples)).map(Evaluator::cell).orElse(null);
  }

  private static @Nullable Number combine(List<List<Member>> tuples, Evaluator evaluator) {
    Measure measure = (Measure) evaluator.point().measure();
    if (Set.of(
            Aggregator.AVG,
            Aggregator.VALUE,
            Aggregator.SOLE_VALUE,
            Aggregator.VALUE_OR_COUNT,
            Aggregator.DISTINCT_COUNT)
        .contains(measure.aggregator())) {
      throw QuboidException.invalid(
          measure + " needs its observations, so it cannot be aggregated over calculated members.");
    }
    List<List<Member>> stored =
        tuples.stream().filter(tuple -> !Tuples.isCalculated(tuple)).toList();
    Partial total = partial(aggregate(stored, evaluator));
    for (List<Member> tuple : tuples) {
      if (Tuples.isCalculated(tuple)) {
        total = total.merge(partial(evaluator.with(tuple).cell()), measure.aggregator());
      }
    }
    return total.value();
  }

  private static Partial partial(@Nullable Object value) {
    return new Partial(1, Values.number(value));
  }
}
