package org.quboid.algebra;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/**
 * A program of the cube algebra. It starts from a cube with every dimension at its bottom level,
 * and each step turns the cuboid of its input into another.
 */
public sealed interface Operation {
  Cube cube();

  /** The cube as it is stored. */
  record Base(Cube cube) implements Operation {}

  /** An operation on the result of another. */
  sealed interface Step extends Operation {
    Operation input();

    /** Returns the same step over another input. */
    Step over(Operation other);

    @Override
    default Cube cube() {
      return input().cube();
    }
  }

  /** Takes a dimension from the level where it stands to another. */
  sealed interface Move extends Step {
    Level from();

    Level to();
  }

  /** Aggregates a dimension to a coarser level. */
  record RollUp(Operation input, Level from, Level to) implements Move {
    @Override
    public Step over(Operation other) {
      return new RollUp(other, from, to);
    }
  }

  /** Takes a dimension back to a finer level. */
  record DrillDown(Operation input, Level from, Level to) implements Move {
    @Override
    public Step over(Operation other) {
      return new DrillDown(other, from, to);
    }
  }

  /** Groups by a level of a second hierarchy of a dimension too, as MDX can and CQL cannot. */
  record Cross(Operation input, Level level) implements Step {
    @Override
    public Step over(Operation other) {
      return new Cross(other, level);
    }
  }

  /** Aggregates a dimension away. */
  record SliceDimension(Operation input, Dimension dimension) implements Step {
    @Override
    public Step over(Operation other) {
      return new SliceDimension(other, dimension);
    }
  }

  /** Drops a measure. */
  record SliceMeasure(Operation input, Measure measure) implements Step {
    @Override
    public Step over(Operation other) {
      return new SliceMeasure(other, measure);
    }
  }

  /**
   * Keeps the cells that pass a test. See {@link Position#holdsObservations} for a test of
   * measures.
   */
  record Dice(Operation input, Condition condition) implements Step {
    @Override
    public Step over(Operation other) {
      return new Dice(other, condition);
    }
  }

  /** Returns the steps in the order in which they apply. */
  default List<Step> steps() {
    Deque<Step> steps = new ArrayDeque<>();
    for (Operation at = this; at instanceof Step step; at = step.input()) {
      steps.addFirst(step);
    }
    return List.copyOf(steps);
  }

  /** Returns the program that takes these steps on the same cube, whatever inputs they had. */
  default Operation withSteps(List<Step> steps) {
    Operation program = new Base(cube());
    for (Step step : steps) {
      program = step.over(program);
    }
    return program;
  }

  /** Builds the program that groups by some levels, at most one for each hierarchy. */
  static Operation grouping(
      Cube cube, List<Level> levels, Condition filter, List<Measure> measures) {
    Operation program = new Base(cube);
    if (!filter.equals(Condition.always())) {
      program = new Dice(program, filter);
    }
    for (Dimension dimension : cube.dimensions()) {
      List<Level> own =
          levels.stream()
              .filter(level -> !level.isAll() && level.dimension().equals(dimension))
              .toList();
      if (own.isEmpty()) {
        program = new SliceDimension(program, dimension);
        continue;
      }
      program = new RollUp(program, dimension.defaultHierarchy().base(), own.get(0));
      for (Level parallel : own.subList(1, own.size())) {
        program = new Cross(program, parallel);
      }
    }
    for (Measure measure : cube.measures()) {
      if (!measures.contains(measure)) {
        program = new SliceMeasure(program, measure);
      }
    }
    return program;
  }
}
