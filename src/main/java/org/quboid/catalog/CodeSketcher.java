package org.quboid.catalog;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Identity;
import org.quboid.cube.Warning;

/**
 * Makes sketches of trees over the members of one dimension.
 *
 * @param joins the member of each value that is not one itself
 */
record CodeSketcher(
    Identity dimension,
    CodeGraph graph,
    List<Node> members,
    Map<Node, Node> joins,
    Consumer<Warning> warnings) {
  static CodeSketcher of(
      Identity dimension, CodeGraph graph, List<Node> values, Consumer<Warning> warnings) {
    List<Node> members = Terms.sorted(values.stream().map(graph::memberOf));
    Map<Node, Node> joins = new HashMap<>();
    for (Node value : values) {
      if (!graph.memberOf(value).equals(value)) {
        joins.put(value, graph.memberOf(value));
      }
    }
    CodeSketcher sketcher = new CodeSketcher(dimension, graph, members, joins, warnings);
    if (members.size() < values.size()) {
      Set<Node> used = Set.copyOf(values);
      Node example =
          values.stream()
              .filter(
                  value ->
                      joins.containsKey(value)
                          && graph.sameAs(value).stream().filter(used::contains).count() > 1)
              .findFirst()
              .orElse(values.get(0));
      sketcher.warn(
          "joined-members",
          Facts.counted(values.size(), "value")
              + " make "
              + Facts.counted(members.size(), "member")
              + ", since some mean the same, such as "
              + LevelProfiler.shown(example)
              + ".");
    }
    return sketcher;
  }

  /** Warns of something in the dimension. */
  void warn(String code, String text) {
    warnings.accept(new Warning(code, "In " + dimension.name() + ", " + text));
  }

  Ancestry ancestry(Map<Node, List<Node>> links, List<Node> roots) {
    return Ancestry.reported(
        links, code -> roots.contains(code) || graph.isTop(code), dimension.name(), warnings);
  }

  /** Sketches a tree whose levels nothing declares. They are numbered after {@code stem}. */
  Sketch undeclared(Ancestry ancestry, Optional<Identity> identity, String stem) {
    Map<Node, Integer> tiers = ancestry.tiers(Map.of());
    if (Collections.max(tiers.values()) >= Tree.MOST_LEVELS) {
      warnings.accept(
          new Warning(
              "too-deep",
              "The codes of "
                  + dimension.name()
                  + " lie more than "
                  + Tree.MOST_LEVELS
                  + " levels deep. They are offered as a list, and any totals among them are added to their details."));
      return undeclared(
          ancestry(CodeWay.within(members, Map.of(), code -> false), List.of()), identity, stem);
    }
    Sketch sketch =
        sketch(identity, ancestry, tiers, tier -> Optional.empty(), stem, Optional.empty());
    // A list is named as its dimension, also where some of its values are joined.
    return sketch.isFlat() && identity.isEmpty()
        ? new Sketch(
            identity,
            dimension,
            sketch.tree(),
            List.of(
                new Identity(dimension.name(), "", dimension.labels(), dimension.descriptions())),
            false,
            Optional.empty())
        : sketch;
  }

  Sketch sketch(
      Optional<Identity> identity,
      Ancestry ancestry,
      Map<Node, Integer> tiers,
      IntFunction<Optional<Identity>> declared,
      String stem,
      Optional<Identity> allLevel) {
    int depth = Collections.max(tiers.values()) + 1;
    Map<Node, List<Node>> parents = new HashMap<>();
    for (Node member : tiers.keySet()) {
      parents.put(member, ancestry.parentsOf(member).stream().filter(tiers::containsKey).toList());
    }
    return new Sketch(
        identity,
        dimension,
        new Tree(
            depth,
            tiers,
            parents,
            joins,
            graph.captions(tiers.keySet()),
            TotalSettings.Rule.PUBLISHED),
        IntStream.range(0, depth)
            .mapToObj(tier -> declared.apply(tier).orElse(Identity.named(stem + " " + (tier + 1))))
            .toList(),
        declared.apply(depth - 1).isPresent(),
        allLevel);
  }
}
