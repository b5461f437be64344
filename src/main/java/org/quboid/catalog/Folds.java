package org.quboid.catalog;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;

/**
 * The dimensions for which a back end gives only the values that observations name. Their levels
 * and their totals are worked out from those, in memory.
 */
public record Folds(Set<Dimension> dimensions, List<Totals> totals) {
  public boolean covers(Level level) {
    return !level.isAll() && dimensions.contains(level.dimension());
  }

  /** Returns the totals among the values that a hierarchy lies over. */
  public Optional<Totals> totalsOf(Hierarchy hierarchy) {
    return totals.stream()
        .filter(each -> each.base().counterpartIn(hierarchy).equals(Optional.of(hierarchy.base())))
        .findFirst();
  }
}
