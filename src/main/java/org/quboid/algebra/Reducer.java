package org.quboid.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quboid.algebra.Operation.Dice;
import org.quboid.algebra.Operation.Step;
import org.quboid.cube.Cube;

/** Reduces a well-formed program to one subcube. */
final class Reducer {
  private final Cube cube;
  private final List<Condition> filter = new ArrayList<>();
  private final List<Condition> having = new ArrayList<>();
  private Position position;
  private Optional<Subcube> source = Optional.empty();

  private Reducer(Cube cube) {
    this.cube = cube;
    this.position = Position.start(cube);
  }

  static Subcube reduce(Operation program) {
    Reducer reducer = new Reducer(program.cube());
    program.steps().forEach(reducer::apply);
    return reducer.subcube();
  }

  private void apply(Step step) {
    if (step instanceof Dice dice) {
      dice(dice.condition());
    }
    Position next = position.after(step);
    if (!next.levels().equals(position.levels())) {
      closeCells();
    }
    position = next;
  }

  private void dice(Condition condition) {
    List<Condition> ofCells = new ArrayList<>();
    for (Condition part : condition.conjuncts()) {
      if (!part.testedMeasures().isEmpty() && !position.holdsObservations()) {
        ofCells.add(part);
        continue;
      }
      if (!new Grain(position.levels()).decides(part)) {
        closeCells();
      }
      filter.add(part);
    }
    having.addAll(ofCells);
  }

  /** A test of aggregates holds for the cells as they are now, so a change starts a new layer. */
  private void closeCells() {
    if (!having.isEmpty()) {
      source = Optional.of(subcube());
      filter.clear();
      having.clear();
    }
  }

  private Subcube subcube() {
    return new Subcube(
        cube,
        source,
        position.levels(),
        Condition.allOf(filter),
        position.measures(),
        Condition.allOf(having));
  }
}
