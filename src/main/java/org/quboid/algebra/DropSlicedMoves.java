package org.quboid.algebra;

import java.util.List;
import org.quboid.algebra.Operation.Move;
import org.quboid.algebra.Operation.SliceDimension;
import org.quboid.algebra.Operation.Step;
import org.quboid.cube.Dimension;

/**
 * Rule 5: a dimension that is sliced and never tested need not be moved first. The moves stay if
 * they shape the cells that a dice on a measure tests.
 */
final class DropSlicedMoves implements Rule {
  @Override
  public Operation apply(Operation program) {
    List<Step> steps = program.steps();
    for (Step step : program.steps()) {
      if (step instanceof SliceDimension slice
          && steps.stream().noneMatch(other -> Steps.tests(other, slice.dimension()))) {
        List<Step> fewer =
            steps.stream().filter(other -> !moves(other, slice.dimension())).toList();
        if (Steps.meetTheSameCells(program.cube(), steps, fewer)) {
          steps = fewer;
        }
      }
    }
    return program.withSteps(steps);
  }

  private static boolean moves(Step step, Dimension dimension) {
    return step instanceof Move move && move.to().dimension().equals(dimension);
  }
}
