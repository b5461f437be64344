package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.catalog.Qb4olapHierarchy.Ascent;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Warning;

/** Reads the members along a QB4OLAP path, with the parents that its steps alone would miss. */
final class Qb4olapTree {
  private final Probe probe;
  private final Qb4olapLevels levels;
  private final Qb4olapPath path;
  private final Consumer<Warning> warnings;
  private final List<Set<Node>> members = new ArrayList<>();
  private final Map<Node, Integer> tiers = new HashMap<>();
  private final Map<Node, List<Node>> parents = new HashMap<>();
  private final int generations;
  private boolean skips;

  Qb4olapTree(
      Probe probe,
      Qb4olapLevels levels,
      Qb4olapPath path,
      Set<Node> bottom,
      Consumer<Warning> warnings) {
    this.probe = probe;
    this.levels = levels;
    this.path = path;
    this.warnings = warnings;
    members.add(new HashSet<>(bottom));
    for (Ascent step : path.climb().steps()) {
      members.add(
          levels.declares(step.parent())
              ? levels.members(step.parent())
              : reached(members.get(members.size() - 1), step));
    }
    path.loop().ifPresent(this::placeGenerations);
    members.get(path.top()).forEach(member -> tiers.putIfAbsent(member, 0));
    this.generations = tiers.values().stream().mapToInt(Integer::intValue).max().orElse(0) + 1;
    for (int level = path.top() - 1; level >= 0; level--) {
      place(level);
    }
  }

  /** Counts the tiers that the top level is divided into. */
  int generations() {
    return generations;
  }

  /** Whether it says more than the steps do, and no less: a tree has a member on one level only. */
  boolean addsToSteps() {
    return (skips || generations > 1) && members.stream().mapToInt(Set::size).sum() == tiers.size();
  }

  /** A parent's observations are its own, as where a manager sells too. */
  Tree joining(Map<Node, Node> joins) {
    return new Tree(
        generations + path.top(), tiers, parents, joins, Map.of(), TotalSettings.Rule.ADD);
  }

  private Set<Node> reached(Set<Node> children, Ascent step) {
    return levels.passing(
        step,
        probe.targets(children, levels.link(step.property())).values().stream()
            .flatMap(List::stream)
            .distinct()
            .toList());
  }

  private void placeGenerations(Ascent loop) {
    Set<Node> own = members.get(path.top());
    Set<Node> fresh = levels.declares(loop.child()) ? Set.of() : Set.copyOf(own);
    for (int round = 0; !fresh.isEmpty() && round <= Tree.MOST_LEVELS; round++) {
      fresh = reached(fresh, loop);
      fresh.removeAll(own);
      own.addAll(fresh);
    }
    Ancestry ancestry = within(own, links(own, List.of(loop.property()), own));
    Map<Node, Integer> found = ancestry.tiers(Map.of());
    int deepest = found.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    String subject = "The members of " + Names.local(loop.child());
    if (deepest >= Tree.MOST_LEVELS) {
      warnings.accept(
          new Warning(
              "too-deep",
              subject
                  + " lie more than "
                  + Tree.MOST_LEVELS
                  + " levels deep. They are offered as a list."));
      return;
    }
    if (deepest > 0 && !path.declaresLoop()) {
      warnings.accept(
          new Warning(
              "parent-child",
              subject
                  + " have parents on their own level. A parent's observations are added to its children's. If they are totals, give \"totals: published\"."));
    }
    tiers.putAll(found);
    own.forEach(member -> parents.put(member, ancestry.parentsOf(member)));
  }

  /** A member's parents are on the nearest level that has any, or else those of one beside it. */
  private void place(int level) {
    Set<Node> own = new HashSet<>(members.get(level));
    own.removeAll(tiers.keySet());
    own.forEach(member -> tiers.put(member, generations + path.top() - 1 - level));
    Set<Node> left = new HashSet<>(own);
    for (int upper = level + 1; upper <= path.top(); upper++) {
      if (upper == level + 1 || levels.declares(path.level(upper))) {
        Map<Node, List<Node>> found = links(left, path.between(level, upper), members.get(upper));
        parents.putAll(found);
        left.removeAll(found.keySet());
        skips |= upper > level + 1 && !found.isEmpty();
      }
    }
    Ancestry beside = within(own, links(left, path.between(level, level), own));
    for (Node member : beside.topDown()) {
      List<Node> inherited =
          Terms.sorted(
              beside.parentsOf(member).stream()
                  .flatMap(other -> parents.getOrDefault(other, List.of()).stream()));
      if (!inherited.isEmpty()) {
        parents.put(member, inherited);
        skips = true;
      }
    }
  }

  private Ancestry within(Set<Node> level, Map<Node, List<Node>> links) {
    level.forEach(member -> links.putIfAbsent(member, List.of()));
    return Ancestry.reported(links, member -> false, path.identity().name(), warnings);
  }

  /** Returns those of some children that have any of some parents, with them. */
  private Map<Node, List<Node>> links(Set<Node> children, List<Node> properties, Set<Node> wanted) {
    Map<Node, List<Node>> links = new HashMap<>();
    for (Node property : properties) {
      probe
          .targets(children, levels.link(property))
          .forEach(
              (child, targets) ->
                  links.put(
                      child,
                      Terms.sorted(
                          Stream.concat(
                              links.getOrDefault(child, List.of()).stream(),
                              targets.stream().filter(wanted::contains)))));
    }
    links.values().removeIf(List::isEmpty);
    return links;
  }
}
