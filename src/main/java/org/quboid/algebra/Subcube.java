package org.quboid.algebra;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/**
 * One question to a cube.
 *
 * <p>An observation has a <i>path</i> for each choice of one of its values in every dimension and
 * of one parent at every step of every hierarchy; in regular data that is one path. A step that
 * parallel hierarchies share is one choice. A missing value or parent is {@code (Unassigned)}. The
 * observation counts once in each cell that a path leads to which passes the filter.
 *
 * @param source if present, only paths that pass its filter and lead to one of its cells count
 * @param levels what to group by, in the cube's order; a hierarchy that is absent is at All
 * @param filter tests each path, and the observation's own values
 * @param measures in the cube's order
 * @param having tests each cell: its aggregates, and its members or their ancestors
 */
public record Subcube(
    Cube cube,
    Optional<Subcube> source,
    List<Level> levels,
    Condition filter,
    List<Measure> measures,
    Condition having) {

  public Subcube {
    levels =
        levels.stream()
            .filter(level -> !level.isAll())
            .distinct()
            .sorted(Comparator.comparingInt(level -> cube.hierarchies().indexOf(level.hierarchy())))
            .toList();
    measures =
        measures.stream().distinct().sorted(Comparator.comparingInt(Measure::ordinal)).toList();
    if (levels.stream().map(Level::hierarchy).distinct().count() != levels.size()) {
      throw new IllegalArgumentException("Two levels of one hierarchy: " + levels);
    }
  }

  public static Subcube of(
      Cube cube, List<Level> levels, Condition filter, List<Measure> measures) {
    return new Subcube(cube, Optional.empty(), levels, filter, measures, Condition.always());
  }
}
