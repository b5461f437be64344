package org.quboid.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quboid.algebra.Operation.Dice;
import org.quboid.algebra.Operation.Step;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/** What the rules ask about the steps of a program. */
final class Steps {
  private Steps() {}

  static boolean tests(Step step, Dimension dimension) {
    return step instanceof Dice dice
        && dice.condition().testedLevels().stream()
            .anyMatch(level -> level.dimension().equals(dimension));
  }

  static boolean tests(Step step, Measure measure) {
    return step instanceof Dice dice && dice.condition().testedMeasures().contains(measure);
  }

  static boolean testsMeasures(Step step) {
    return step instanceof Dice dice && !dice.condition().testedMeasures().isEmpty();
  }

  /**
   * Whether two programs with the same dices have the same answer. A test of members means the same
   * wherever it stands, but a test of measures depends on the cells that it meets.
   */
  static boolean meetTheSameCells(Cube cube, List<Step> some, List<Step> others) {
    return cellsMet(cube, some).equals(cellsMet(cube, others));
  }

  /** Lists the levels at each test of measures (nothing for observations), and those at the end. */
  private static List<Optional<List<Level>>> cellsMet(Cube cube, List<Step> steps) {
    List<Optional<List<Level>>> met = new ArrayList<>();
    Position position = Position.start(cube);
    for (Step step : steps) {
      if (testsMeasures(step)) {
        met.add(position.holdsObservations() ? Optional.empty() : Optional.of(position.levels()));
      }
      position = position.after(step);
    }
    met.add(Optional.of(position.levels()));
    return met;
  }
}
