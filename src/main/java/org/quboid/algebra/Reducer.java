package org.quboid.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quboid.algebra.Operation.Cross;
import org.quboid.algebra.Operation.Dice;
import org.quboid.algebra.Operation.Move;
import org.quboid.algebra.Operation.SliceDimension;
import org.quboid.algebra.Operation.SliceMeasure;
import org.quboid.algebra.Operation.Step;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/** Reduces a well-formed program to one subcube. */
final class Reducer {
  private final Cube cube;
  private final List<Level> levels = new ArrayList<>();
  private final List<Measure> measures;
  private final List<Condition> filter = new ArrayList<>();
  private final List<Condition> having = new ArrayList<>();
  private Optional<Subcube> source = Optional.empty();

  private Reducer(Cube cube) {
    this.cube = cube;
    this.measures = new ArrayList<>(cube.measures());
    cube.dimensions().forEach(dimension -> levels.add(dimension.defaultHierarchy().bottom()));
  }

  static Subcube reduce(Operation program) {
    Reducer reducer = new Reducer(program.cube());
    program.steps().forEach(reducer::apply);
    return reducer.subcube(reducer.measures);
  }

  private void apply(Step step) {
    if (step instanceof Move move) {
      regroup(move.to().dimension(), List.of(move.to()));
    } else if (step instanceof SliceDimension slice) {
      regroup(slice.dimension(), List.of());
    } else if (step instanceof Cross cross) {
      closeCells();
      levels.add(cross.level());
    } else if (step instanceof SliceMeasure slice) {
      measures.remove(slice.measure());
    } else if (step instanceof Dice dice) {
      for (Condition part : dice.condition().conjuncts()) {
        (part.testedMeasures().isEmpty() || cellsAreObservations() ? filter : having).add(part);
      }
    }
  }

  private void regroup(Dimension dimension, List<Level> target) {
    if (!levels.stream()
        .filter(level -> level.dimension().equals(dimension))
        .toList()
        .equals(target)) {
      closeCells();
      levels.removeIf(level -> level.dimension().equals(dimension));
      levels.addAll(target);
    }
  }

  /** A test of aggregates holds for the cells as they are now, so regrouping starts a new layer. */
  private void closeCells() {
    if (!having.isEmpty()) {
      source = Optional.of(subcube(measures));
      filter.clear();
      having.clear();
    }
  }

  private boolean cellsAreObservations() {
    return cube.dimensions().stream()
        .allMatch(
            dimension ->
                levels.stream()
                    .anyMatch(
                        level -> level.dimension().equals(dimension) && level.below().isEmpty()));
  }

  private Subcube subcube(List<Measure> wanted) {
    return new Subcube(
        cube, source, levels, Condition.allOf(filter), wanted, Condition.allOf(having));
  }
}
