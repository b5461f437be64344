package org.quboid.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quboid.algebra.Operation;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/** Where a program stands after some steps: its levels, none of them All, and its measures. */
record Position(Cube cube, List<Level> grouping, List<Measure> measures) {
  static Position start(Cube cube) {
    List<Level> bottoms =
        cube.dimensions().stream().map(dimension -> dimension.defaultHierarchy().base()).toList();
    return new Position(cube, bottoms, cube.measures());
  }

  Position after(Operation.Step step) {
    List<Level> levels = new ArrayList<>(grouping);
    List<Measure> left = new ArrayList<>(measures);
    if (step instanceof Operation.Move move) {
      levels.removeAll(levelsOf(move.to().dimension()));
      levels.add(move.to());
    } else if (step instanceof Operation.Cross cross) {
      levels.add(cross.level());
    } else if (step instanceof Operation.SliceDimension slice) {
      levels.removeAll(levelsOf(slice.dimension()));
    } else if (step instanceof Operation.SliceMeasure slice) {
      left.remove(slice.measure());
    }
    levels.removeIf(Level::isAll);
    return new Position(cube, levels, left);
  }

  List<Level> levelsOf(Dimension dimension) {
    return grouping.stream().filter(level -> level.dimension().equals(dimension)).toList();
  }

  /** Returns the levels on which each cell has members or ancestors. */
  List<Level> testable() {
    return cube.hierarchies().stream()
        .flatMap(hierarchy -> hierarchy.everyLevel().stream())
        .filter(level -> !level.isAll() && standingFor(level, grouping).isPresent())
        .toList();
  }

  /** Finds the grouped level that leads up to another: in its hierarchy, or else the only one. */
  static Optional<Level> standingFor(Level target, List<Level> grouping) {
    List<Level> own =
        grouping.stream().filter(level -> level.dimension().equals(target.dimension())).toList();
    return own.stream()
        .filter(level -> own.size() == 1 || level.hierarchy().equals(target.hierarchy()))
        .filter(level -> leadsUp(level, target))
        .findFirst();
  }

  /** Whether the way from the observations to one level passes another, or ends there. */
  static boolean leadsUp(Level lower, Level upper) {
    return lower.dimension().equals(upper.dimension())
        && (upper.isAll() || route(upper).endsWith(route(lower)));
  }

  static String route(Level level) {
    return level.hierarchy().everyLevel().stream()
        .skip(level.depth())
        .map(lower -> "/" + lower.name())
        .collect(Collectors.joining());
  }
}
