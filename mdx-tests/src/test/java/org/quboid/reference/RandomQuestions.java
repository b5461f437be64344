package org.quboid.reference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Operation;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;

/** Makes up subcubes and well-formed programs for one cube. */
final class RandomQuestions {
  private final Chance chance;
  private final Cube cube;
  private final RandomConditions conditions;
  private final List<Level> levels;

  RandomQuestions(Chance chance, Cube cube, Reference reference) {
    this.chance = chance;
    this.cube = cube;
    this.conditions = new RandomConditions(chance, cube, reference);
    this.levels =
        cube.hierarchies().stream().flatMap(hierarchy -> hierarchy.everyLevel().stream()).toList();
  }

  Subcube subcube() {
    return subcube(2, 0.2);
  }

  Operation program() {
    Operation program = new Operation.Base(cube);
    Position position = Position.start(cube);
    // A dimension that is sliced away, or crossed with itself, stands on no one level.
    Map<Dimension, Level> movable = new LinkedHashMap<>();
    position.grouping().forEach(level -> movable.put(level.dimension(), level));
    for (int left = chance.between(0, 7); left > 0; left--) {
      Operation.Step step = step(program, position, movable);
      if (step instanceof Operation.Move move) {
        movable.put(move.to().dimension(), move.to());
      } else if (step instanceof Operation.Cross cross) {
        movable.remove(cross.level().dimension());
      } else if (step instanceof Operation.SliceDimension slice) {
        movable.remove(slice.dimension());
      }
      position = position.after(step);
      program = step;
    }
    return program;
  }

  private Subcube subcube(int depth, double testsAggregates) {
    List<Level> grouping =
        chance.some(cube.hierarchies(), 0, 3).stream()
            .map(
                hierarchy ->
                    chance.one(hierarchy.everyLevel().subList(1, hierarchy.everyLevel().size())))
            .toList();
    List<Level> belowAll = levels.stream().filter(level -> !level.isAll()).toList();
    return new Subcube(
        cube,
        depth > 0 && chance.of(0.25) ? Optional.of(subcube(depth - 1, 0.8)) : Optional.empty(),
        grouping,
        chance.of(0.65) ? conditions.on(belowAll, cube.measures()) : Condition.always(),
        chance.some(cube.measures(), 0, 4),
        chance.of(testsAggregates)
            ? ofCells(new Position(cube, grouping, cube.measures()))
            : Condition.always());
  }

  private Condition ofCells(Position position) {
    return chance.of(0.4)
        ? conditions.measure(position.measures())
        : conditions.on(position.testable(), position.measures());
  }

  private Operation.Step step(Operation input, Position position, Map<Dimension, Level> movable) {
    if (chance.of(0.1) && position.measures().size() > 1) {
      return new Operation.SliceMeasure(input, chance.one(position.measures()));
    }
    if (movable.isEmpty() || chance.of(0.3)) {
      return new Operation.Dice(input, ofCells(position));
    }
    Level from = chance.one(List.copyOf(movable.values()));
    if (chance.of(0.15)) {
      return new Operation.SliceDimension(input, from.dimension());
    }
    List<Level> own =
        levels.stream().filter(level -> level.dimension().equals(from.dimension())).toList();
    List<Level> parallel =
        own.stream()
            .filter(level -> !level.isAll() && !level.hierarchy().equals(from.hierarchy()))
            .toList();
    if (!parallel.isEmpty() && !from.isAll() && chance.of(0.2)) {
      return new Operation.Cross(input, chance.one(parallel));
    }
    Level to =
        chance.one(
            own.stream()
                .filter(level -> Position.leadsUp(from, level) || Position.leadsUp(level, from))
                .toList());
    return Position.leadsUp(from, to)
        ? new Operation.RollUp(input, from, to)
        : new Operation.DrillDown(input, from, to);
  }
}
