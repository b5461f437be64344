package org.quboid.catalog;

import java.util.List;
import java.util.Optional;
import org.quboid.cube.Identity;

/**
 * A tree with names for its levels, before it is one of a dimension's hierarchies.
 *
 * @param identity empty where it may take the dimension's, if it is the only one
 * @param otherwise its name if it may not
 * @param levels from the top down
 * @param declaresLowest whether the lowest level keeps its name even where it holds just the values
 */
record Sketch(
    Optional<Identity> identity,
    Identity otherwise,
    Tree tree,
    List<Identity> levels,
    boolean declaresLowest,
    Optional<Identity> allLevel) {
  Identity lowest() {
    return levels.get(levels.size() - 1);
  }

  /** Whether it says no more than the list of the values does. */
  boolean isFlat() {
    return tree.depth() == 1 && !declaresLowest;
  }
}
