package org.quboid.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quboid.algebra.Operation.DrillDown;
import org.quboid.algebra.Operation.Move;
import org.quboid.algebra.Operation.RollUp;
import org.quboid.algebra.Operation.Step;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;

/**
 * Rule 2: a run of moves of one dimension is one move. A dice on that dimension ends a run, and so
 * does one on a measure. The paper starts each run at the bottom; after a dice it starts elsewhere.
 */
final class MergeMoves implements Rule {
  @Override
  public Operation apply(Operation program) {
    List<Step> steps = new ArrayList<>();
    Map<Dimension, Integer> runs = new HashMap<>();
    for (Step step : program.steps()) {
      runs.keySet()
          .removeIf(dimension -> Steps.testsMeasures(step) || Steps.tests(step, dimension));
      if (step instanceof Move move) {
        Integer start = runs.putIfAbsent(move.to().dimension(), steps.size());
        if (start != null) {
          Optional<Move> merged = between(((Move) steps.get(start)).from(), move);
          if (merged.isPresent()) {
            steps.set(start, merged.get());
            continue;
          }
          runs.put(move.to().dimension(), steps.size());
        }
      }
      steps.add(step);
    }
    return program.withSteps(steps);
  }

  /** No one move leads from the middle of a hierarchy to the middle of a parallel one. */
  private static Optional<Move> between(Level from, Move last) {
    Level to = last.to();
    boolean along = from.hierarchy().equals(to.hierarchy());
    if (from.isBase() || to.isAll() || (along && to.depth() <= from.depth())) {
      return Optional.of(new RollUp(last.input(), from, to));
    }
    return along || from.isAll() || to.isBase()
        ? Optional.of(new DrillDown(last.input(), from, to))
        : Optional.empty();
  }
}
