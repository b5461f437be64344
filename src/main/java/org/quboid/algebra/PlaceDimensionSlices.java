package org.quboid.algebra;

import java.util.ArrayList;
import java.util.List;
import org.quboid.algebra.Operation.SliceDimension;
import org.quboid.algebra.Operation.Step;

/**
 * Rule 3: the slice of a dimension goes first, or last if a dice tests the dimension. It stays
 * where either would change the cells that a dice on a measure tests.
 */
final class PlaceDimensionSlices implements Rule {
  @Override
  public Operation apply(Operation program) {
    List<Step> steps = program.steps();
    int front = 0;
    for (Step step : program.steps()) {
      if (step instanceof SliceDimension slice) {
        boolean tested = steps.stream().anyMatch(other -> Steps.tests(other, slice.dimension()));
        List<Step> moved = new ArrayList<>(steps);
        moved.remove(slice);
        moved.add(tested ? moved.size() : front, slice);
        if (Steps.meetTheSameCells(program.cube(), steps, moved)) {
          steps = moved;
          front += tested ? 0 : 1;
        }
      }
    }
    return program.withSteps(steps);
  }
}
