package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.catalog.Qb4olapHierarchy.Ascent;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * The values that observations name for a bottom level, beside its members.
 *
 * @param joins the member that a value is said to be the same as
 * @param leaves members of upper levels that have no children, and so are nobody's total
 * @param guard leaves out the other values that are no members
 */
record Qb4olapValues(Map<Node, Node> joins, List<Node> leaves, Guard guard) {
  static Qb4olapValues sort(
      Probe probe,
      Qb4olapLevels levels,
      List<Qb4olapPath> paths,
      List<Node> values,
      Set<Node> members) {
    List<Node> strangers = values.stream().filter(value -> !members.contains(value)).toList();
    CodeGraph graph = new CodeGraph(probe, List.of(), List.of(), strangers);
    Map<Node, Node> joins = new HashMap<>();
    for (Node value : strangers) {
      List<Node> same = graph.sameAs(value).stream().filter(members::contains).toList();
      if (same.size() == 1) {
        joins.put(value, same.get(0));
      }
    }
    Set<Node> outsiders = new HashSet<>(strangers);
    outsiders.removeAll(joins.keySet());
    List<Node> leaves = outsiders.isEmpty() ? List.of() : leaves(probe, levels, paths, outsiders);
    leaves.forEach(outsiders::remove);
    boolean fewerInside = outsiders.size() * 2 > values.size();
    return new Qb4olapValues(
        joins,
        leaves,
        outsiders.isEmpty()
            ? new Guard.None()
            : new Guard.Listed(
                values.stream().filter(value -> outsiders.contains(value) != fewerInside).toList(),
                fewerInside));
  }

  private static List<Node> leaves(
      Probe probe, Qb4olapLevels levels, List<Qb4olapPath> paths, Set<Node> values) {
    List<Ascent> steps = paths.stream().flatMap(Qb4olapPath::ascents).distinct().toList();
    Set<Node> leaves = new HashSet<>();
    steps.stream()
        .filter(step -> !step.isLoop())
        .map(Ascent::parent)
        .distinct()
        .forEach(level -> leaves.addAll(levels.members(level)));
    leaves.retainAll(values);
    Var parent = Qb4olapLevels.MEMBER;
    for (Node property : Terms.sorted(steps.stream().map(Ascent::property))) {
      for (Clause listing : probe.listings(parent, leaves)) {
        probe.selectEverywhere(
            Select.of(
                    Clause.concat(
                        List.of(listing),
                        levels.link(property).between(Qb4olapLevels.CHILD, parent)),
                    parent)
                .withoutRepeats(),
            row -> leaves.remove(row.get(parent)));
      }
    }
    return Terms.sorted(leaves.stream());
  }

  boolean goBeyondMembers() {
    return !joins.isEmpty() || !leaves.isEmpty();
  }

  List<Warning> warnings(String level) {
    List<Warning> warnings = new ArrayList<>();
    if (!joins.isEmpty()) {
      warnings.add(
          new Warning(
              "joined-members",
              "Taken as members of "
                  + level
                  + " for meaning the same: "
                  + examples(Terms.sorted(joins.keySet().stream()), "value")));
    }
    if (!leaves.isEmpty()) {
      warnings.add(
          new Warning(
              "upper-members",
              "Counted, though above the level "
                  + level
                  + ", for having no children: "
                  + examples(leaves, "member")));
    }
    return warnings;
  }

  private static String examples(List<Node> terms, String noun) {
    return Facts.counted(terms.size(), noun)
        + ", such as "
        + LevelProfiler.shown(terms.get(0))
        + ".";
  }
}
