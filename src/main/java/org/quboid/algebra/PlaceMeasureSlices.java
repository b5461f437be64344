package org.quboid.algebra;

import java.util.Comparator;
import java.util.List;
import org.quboid.algebra.Operation.SliceMeasure;
import org.quboid.algebra.Operation.Step;

/** Rule 4: the slice of a measure goes first, or last if a dice tests the measure. */
final class PlaceMeasureSlices implements Rule {
  private enum Part {
    FIRST,
    MIDDLE,
    LAST
  }

  @Override
  public Operation apply(Operation program) {
    List<Step> steps = program.steps();
    return program.withSteps(
        steps.stream().sorted(Comparator.comparing(step -> part(step, steps))).toList());
  }

  private static Part part(Step step, List<Step> steps) {
    if (step instanceof SliceMeasure slice) {
      return steps.stream().anyMatch(other -> Steps.tests(other, slice.measure()))
          ? Part.LAST
          : Part.FIRST;
    }
    return Part.MIDDLE;
  }
}
