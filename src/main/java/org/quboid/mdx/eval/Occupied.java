package org.quboid.mdx.eval;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Member;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;

/** Finds the tuples of a set that have a cell which is not empty, as {@code NonEmpty} does. */
public final class Occupied {
  /** Up to so many cells are simply read, which lets them be fetched together with others. */
  private static final int FEW = 100;

  private static final int MANY = 10_000;
  private static final int FEW_AMONG_MANY = 200_000;

  private Occupied() {}

  public static TupleSet in(TupleSet set, Evaluator evaluator) {
    List<List<Member>> tuples = sieve(evaluator, List.of(set)).apply(set).tuples();
    List<@Nullable Object> cells = evaluator.atEach(tuples, Optional.empty());
    return TupleSet.of(
        IntStream.range(0, tuples.size())
            .filter(index -> cells.get(index) != null)
            .mapToObj(tuples::get)
            .toList());
  }

  /** Keeps the tuples that have a value with any tuple of another set. */
  public static TupleSet in(TupleSet set, TupleSet others, Evaluator evaluator) {
    if (!Collections.disjoint(set.hierarchies(), others.hierarchies())) {
      List<List<Member>> filters = others.tuples();
      return TupleSet.of(
          set.tuples().stream()
              .filter(
                  tuple ->
                      evaluator
                          .atEach(
                              filters.stream()
                                  .flatMap(other -> Tuples.intersection(tuple, other).stream())
                                  .toList(),
                              Optional.empty())
                          .stream()
                          .anyMatch(Objects::nonNull))
              .toList());
    }
    TupleSet crossed = Product.of(List.of(set, others));
    int width = set.hierarchies().size();
    Set<List<Member>> kept =
        in(crossed, evaluator).tuples().stream()
            .map(tuple -> tuple.subList(0, width))
            .collect(Collectors.toSet());
    return kept.isEmpty()
        ? TupleSet.empty()
        : TupleSet.of(
            sieve(evaluator, List.of(set, others)).apply(set).tuples().stream()
                .filter(kept::contains)
                .toList());
  }

  /** Whether a value is empty wherever there is no observation within its reach. */
  public static boolean needsObservations(Expression value, Run run) {
    return Reach.moves(value, run.calculatedMembers()).isPresent();
  }

  /** Whether a set is better narrowed by the observations than gone through. */
  public static boolean isLarge(TupleSet set, Evaluator evaluator) {
    return set.hierarchies().size() > 1
        && set.bound() > (evaluator.isOneOfMany() ? FEW_AMONG_MANY : MANY);
  }

  /** Takes tuples out of a set at which all of some values are empty. Some such tuples may stay. */
  public static TupleSet candidates(TupleSet set, List<Expression> values, Evaluator evaluator) {
    evaluator.run().noteContextRead();
    return NonEmpty.candidates(evaluator, List.of(set), values).apply(set);
  }

  private static UnaryOperator<TupleSet> sieve(Evaluator evaluator, List<TupleSet> sets) {
    evaluator.run().noteContextRead();
    double cells =
        sets.stream().mapToDouble(TupleSet::bound).reduce(1, (left, right) -> left * right);
    return cells <= (evaluator.isOneOfMany() ? FEW_AMONG_MANY : FEW)
        ? UnaryOperator.identity()
        : NonEmpty.candidates(evaluator, sets);
  }
}
