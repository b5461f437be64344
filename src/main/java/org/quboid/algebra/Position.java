package org.quboid.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quboid.algebra.Operation.Cross;
import org.quboid.algebra.Operation.Move;
import org.quboid.algebra.Operation.SliceDimension;
import org.quboid.algebra.Operation.SliceMeasure;
import org.quboid.algebra.Operation.Step;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/**
 * Where a program stands after some of its steps.
 *
 * @param levels those of the dimensions that are not sliced, All too, in the cube's order
 * @param rolledUp the dimensions whose last move left them above the bottom, sliced or not
 */
public record Position(List<Level> levels, List<Measure> measures, Set<Dimension> rolledUp) {
  public static Position start(Cube cube) {
    return new Position(
        cube.dimensions().stream().map(dimension -> dimension.defaultHierarchy().base()).toList(),
        cube.measures(),
        Set.of());
  }

  public Position after(Step step) {
    List<Level> grouped = new ArrayList<>(levels);
    List<Measure> kept = new ArrayList<>(measures);
    Set<Dimension> rolled = new HashSet<>(rolledUp);
    if (step instanceof Move move) {
      Dimension dimension = move.to().dimension();
      grouped.removeIf(level -> level.dimension().equals(dimension));
      grouped.add(move.to());
      rolled.remove(dimension);
      if (!move.to().isBase()) {
        rolled.add(dimension);
      }
    } else if (step instanceof Cross cross) {
      grouped.add(cross.level());
    } else if (step instanceof SliceDimension slice) {
      grouped.removeIf(level -> level.dimension().equals(slice.dimension()));
    } else if (step instanceof SliceMeasure slice) {
      kept.remove(slice.measure());
    }
    grouped.sort(
        Comparator.comparingInt(
            level -> level.dimension().cube().hierarchies().indexOf(level.hierarchy())));
    return new Position(List.copyOf(grouped), List.copyOf(kept), Set.copyOf(rolled));
  }

  /** Returns the level on which a dimension stands, or nothing if it is sliced. */
  public Optional<Level> levelOf(Dimension dimension) {
    return levels.stream().filter(level -> level.dimension().equals(dimension)).findFirst();
  }

  /**
   * Whether a dice here tests each observation's values, and not each cell's aggregates. Only a
   * roll-up ends that. A slice does not, or it could not be moved to the start of a program.
   */
  public boolean holdsObservations() {
    return rolledUp.isEmpty();
  }
}
