package org.quboid.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;

/**
 * The members of a hierarchy that no chain of links describes: a code list, a calendar, or levels
 * that members skip. It has no cycle.
 *
 * @param depth how many levels it has, without All
 * @param tiers the level of each member, counted from 0 at the top
 * @param parents each on any level above its child's
 * @param joins the member that a value stands for, where that is not the value itself
 * @param captions for members that the data may not label
 * @param totals what holds unless the user chooses
 */
record Tree(
    int depth,
    Map<Node, Integer> tiers,
    Map<Node, List<Node>> parents,
    Map<Node, Node> joins,
    Map<Node, Labels> captions,
    TotalSettings.Rule totals) {
  /** No classification is deeper, and clients cannot show one that is. */
  static final int MOST_LEVELS = 64;

  /** A level, as a reader finds it. */
  record Tier(Identity identity, Map<Attribute, Node> attributes) {}

  Node memberOf(Node value) {
    return joins.getOrDefault(value, value);
  }

  List<Node> parentsOf(Node member) {
    return parents.getOrDefault(member, List.of());
  }

  /** Whether the members of its lowest level are these values themselves, and no others. */
  boolean endsIn(List<Node> values) {
    return joins.isEmpty()
        && values.stream().allMatch(value -> tiers.getOrDefault(value, -1) == depth - 1)
        && tiers.values().stream().filter(tier -> tier == depth - 1).count() == values.size();
  }

  /**
   * Returns the hierarchy.
   *
   * @param base the values that observations name. It is the lowest level if it has that level's
   *     identity, which needs {@link #endsIn}. If not, it lies hidden below.
   */
  Outline.Route route(
      Identity identity, List<Tier> levels, Outline.Rung base, Optional<Identity> allLevel) {
    Outline.Rung top = base;
    for (int tier = depth - 1; tier >= 0; tier--) {
      Tier level = levels.get(tier);
      if (tier < depth - 1 || !level.identity().equals(base.identity())) {
        top =
            new Outline.Rung(
                level.identity(),
                top,
                new Link.InTree(),
                new Guard.None(),
                false,
                level.attributes());
      }
    }
    return new Outline.Route(identity, "", top, allLevel, Optional.of(this));
  }
}
