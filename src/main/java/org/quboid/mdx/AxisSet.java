package org.quboid.mdx;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.mdx.eval.Evaluator;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Occupied;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.sets.TupleSet;

/**
 * The set of an axis. Under NON EMPTY, a large one is narrowed before it is sorted or filtered.
 *
 * @param postponed what is still to be done to it, innermost first
 */
record AxisSet(TupleSet set, List<Function<TupleSet, Expression>> postponed) {
  static AxisSet of(Expression expression, boolean nonEmpty, Evaluator evaluator) {
    Optional<Function<TupleSet, Expression>> step = expression.rearrangement();
    if (!nonEmpty || step.isEmpty()) {
      return new AxisSet(expression.evaluateSet(evaluator), List.of());
    }
    AxisSet inner = of(expression.operands().get(0), true, evaluator);
    return Occupied.isLarge(inner.set, evaluator)
        ? new AxisSet(inner.set, Stream.concat(inner.postponed.stream(), step.stream()).toList())
        : new AxisSet(step.get().apply(inner.set).evaluateSet(evaluator), List.of());
  }

  /** Does what was postponed to the tuples that are left. */
  TupleSet finish(TupleSet narrowed, Run run) {
    TupleSet result = narrowed;
    for (Function<TupleSet, Expression> step : postponed) {
      Expression call = step.apply(result);
      result = run.settle(() -> call.evaluateSet(run.slicer()));
    }
    return result;
  }
}
