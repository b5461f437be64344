package org.quboid.mdx.function;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Occupied;
import org.quboid.mdx.eval.Run;

/** Finds the values of which one must be there, for a condition to hold. */
final class Witnesses {
  private static final Set<String> COMPARISONS = Set.of("=", "<>", "<", "<=", ">", ">=");
  private static final Set<String> EMPTY_TESTS = Set.of("IsEmpty", "IsNull", "IS EMPTY");

  private Witnesses() {}

  /** Returns values that need observations, or nothing if the condition may hold without any. */
  static Optional<List<Expression>> of(Expression condition, Run run) {
    if (!(condition instanceof Call call)) {
      return Optional.empty();
    }
    List<Expression> operands = call.operands();
    if (COMPARISONS.contains(call.name())) {
      return firstThatNeedsObservations(operands, run);
    }
    if (call.name().equals("NOT")
        && operands.get(0) instanceof Call test
        && EMPTY_TESTS.contains(test.name())) {
      return firstThatNeedsObservations(test.operands(), run);
    }
    return switch (call.name()) {
      case "AND" -> of(operands.get(0), run).or(() -> of(operands.get(1), run));
      case "OR" ->
          of(operands.get(0), run)
              .flatMap(
                  left ->
                      of(operands.get(1), run)
                          .map(right -> Stream.concat(left.stream(), right.stream()).toList()));
      default -> Optional.empty();
    };
  }

  private static Optional<List<Expression>> firstThatNeedsObservations(
      List<Expression> values, Run run) {
    return values.stream()
        .filter(value -> Occupied.needsObservations(value, run))
        .findFirst()
        .map(List::of);
  }
}
