package org.quboid.algebra;

import java.util.List;
import java.util.Optional;
import org.quboid.cube.Level;

/** The levels by which some cells are grouped, and what follows from a cell's members. */
public record Grain(List<Level> levels) {
  /** Whether all paths into a cell have the same member on a level. */
  public boolean determines(Level target) {
    return target.isAll()
        || levels.contains(target)
        || (target.hierarchy().isStrict()
            && levels.stream().anyMatch(level -> liesUnder(level, target)));
  }

  /** Whether a filter keeps or drops each cell whole. */
  public boolean decides(Condition filter) {
    return filter.testedMeasures().isEmpty()
        && filter.testedLevels().stream().allMatch(this::determines);
  }

  /** Above the bottom, two hierarchies may reach a level that they share by different ways. */
  private static boolean liesUnder(Level level, Level target) {
    if (level.hierarchy().equals(target.hierarchy())) {
      return level.depth() >= target.depth();
    }
    return level.isBase()
        && level.counterpartIn(target.hierarchy()).equals(Optional.of(target.hierarchy().base()));
  }
}
