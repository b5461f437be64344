package org.quboid.catalog;

import static org.quboid.catalog.CubeLinkShapes.NEXT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Identity;
import org.quboid.cube.Warning;

/** Follows the cube.link hierarchies of one dimension from their roots down to its values. */
record CubeLinkTrees(
    Probe probe,
    Statements said,
    Identity dimension,
    List<Node> values,
    Consumer<Warning> warnings) {
  List<Sketch> read(List<Node> hierarchies) {
    List<Sketch> sketches = new ArrayList<>();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Set<String> levelNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    // Blank nodes have no order that lasts, and their labels have.
    for (Node hierarchy :
        hierarchies.stream()
            .sorted(Comparator.comparing(each -> name(each, dimension.name())))
            .toList()) {
      Identity identity = identity(hierarchy, dimension.name(), names);
      Map<Node, List<Node>> links = descend(hierarchy);
      List<Node> placed = values.stream().filter(links::containsKey).toList();
      Ancestry ancestry =
          Ancestry.reported(
              CodeWay.within(placed, links, member -> true),
              said.objects(hierarchy, CubeLinkShapes.ROOT)::contains,
              dimension.name(),
              warnings);
      Map<Node, Integer> tiers = ancestry.tiers(Map.of());
      int depth = tiers.values().stream().mapToInt(Integer::intValue).max().orElse(0) + 1;
      if (depth < 2 || depth > Tree.MOST_LEVELS) {
        ignore(
            "The hierarchy " + identity.name(),
            depth < 2
                ? "its paths lead to none of the values"
                : "it has more than " + Tree.MOST_LEVELS + " levels");
        continue;
      }
      Map<Node, List<Node>> parents = new HashMap<>();
      tiers.keySet().forEach(member -> parents.put(member, ancestry.parentsOf(member)));
      values.forEach(value -> tiers.putIfAbsent(value, depth - 1));
      sketches.add(
          new Sketch(
              Optional.of(identity),
              dimension,
              new Tree(depth, tiers, parents, Map.of(), Map.of(), TotalSettings.Rule.PUBLISHED),
              levels(hierarchy, identity.name(), depth, levelNames),
              true,
              Optional.empty()));
    }
    return sketches;
  }

  /** Returns all that lies below the roots, each with its parents. */
  private Map<Node, List<Node>> descend(Node hierarchy) {
    Map<Node, List<Node>> links = new HashMap<>();
    // Steps may form a ring, so each is taken from a member only once.
    Map<Node, Set<Node>> followed = new HashMap<>();
    Deque<Map.Entry<Node, Set<Node>>> left = new ArrayDeque<>();
    left.add(Map.entry(hierarchy, Set.copyOf(said.objects(hierarchy, CubeLinkShapes.ROOT))));
    while (!left.isEmpty()) {
      Map.Entry<Node, Set<Node>> level = left.pop();
      for (Node step : said.objects(level.getKey(), NEXT)) {
        Set<Node> done = followed.computeIfAbsent(step, unused -> new HashSet<>());
        List<Node> parents =
            level.getValue().stream().filter(member -> !done.contains(member)).toList();
        done.addAll(parents);
        Map<Node, List<Node>> children =
            link(step).map(link -> probe.targets(parents, link)).orElse(Map.of());
        Set<Node> found =
            ofClass(
                step, children.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        children.forEach(
            (parent, own) ->
                own.stream()
                    .filter(found::contains)
                    .forEach(
                        child ->
                            links.merge(
                                child,
                                List.of(parent),
                                (some, more) ->
                                    Terms.sorted(Stream.concat(some.stream(), more.stream())))));
        if (!found.isEmpty()) {
          left.add(Map.entry(step, found));
        }
      }
    }
    return links;
  }

  private Optional<Link> link(Node step) {
    Optional<Link> link =
        said.objects(step, CubeLinkShapes.PATH).stream()
            .<Link>flatMap(
                path ->
                    path.isURI()
                        ? Stream.of(new Link.Property(path))
                        : said.objects(path, CubeLinkShapes.INVERSE_PATH).stream()
                            .filter(Node::isURI)
                            .map(Link.Inverse::new))
            .findFirst();
    if (link.isEmpty()) {
      ignore(
          "The level " + name(step, "with no name"),
          "only a property or its inverse is supported as its sh:path");
    }
    return link;
  }

  private Set<Node> ofClass(Node step, Set<Node> resources) {
    List<Node> classes = said.objects(step, CubeLinkShapes.TARGET_CLASS);
    if (classes.isEmpty()) {
      return resources;
    }
    Map<Node, List<Node>> types = probe.targets(resources, new Link.Property(Vocabulary.TYPE));
    types.values().removeIf(own -> Collections.disjoint(own, classes));
    return types.keySet();
  }

  /** The roots' level has no name of its own, and neither have those below a fork. */
  private List<Identity> levels(Node hierarchy, String stem, int depth, Set<String> taken) {
    List<Identity> levels = new ArrayList<>(List.of(Identity.named(free(stem + " 1", taken))));
    List<Node> next = said.objects(hierarchy, NEXT);
    while (levels.size() < depth) {
      String numbered = stem + " " + (levels.size() + 1);
      levels.add(
          next.size() == 1
              ? identity(next.get(0), numbered, taken)
              : Identity.named(free(numbered, taken)));
      next = next.size() == 1 ? said.objects(next.get(0), NEXT) : next;
    }
    return levels;
  }

  private Identity identity(Node part, String otherwise, Set<String> taken) {
    return said.identity(part, free(name(part, otherwise), taken));
  }

  private String name(Node part, String otherwise) {
    return part.isURI()
        ? Names.local(part)
        : said.labels(part, Vocabulary.LABELS).textIn(Locale.ENGLISH, otherwise);
  }

  private static String free(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; !taken.add(free); number++) {
      free = name + " (" + number + ")";
    }
    return free;
  }

  private void ignore(String part, String reason) {
    warnings.accept(
        new Warning(
            "ignored-hierarchy",
            part + " in " + dimension.name() + " is ignored: " + reason + "."));
  }
}
