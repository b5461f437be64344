package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.HAS_ATTRIBUTE;
import static org.quboid.catalog.Vocabulary.IN_LEVEL;
import static org.quboid.catalog.Vocabulary.RANGE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.quboid.catalog.Outline.Route;
import org.quboid.catalog.Outline.Rung;
import org.quboid.catalog.Qb4olapHierarchy.Ascent;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Lazy;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;

/** Makes hierarchies of paths: chains of links where those describe the data, and else trees. */
record Qb4olapRoutes(
    Statements schema,
    Probe probe,
    Qb4olapLevels levels,
    Attachments attachments,
    Map<Node, String> levelNames,
    Consumer<Warning> warnings) {
  List<Route> along(List<Qb4olapPath> paths) {
    List<Route> routes = new ArrayList<>();
    for (Node start : paths.stream().map(path -> path.level(0)).distinct().toList()) {
      List<Qb4olapPath> own = paths.stream().filter(path -> path.level(0).equals(start)).toList();
      Qb4olapSigns signs = new Qb4olapSigns(probe, levels, attachments.of(start));
      boolean overlaid = own.stream().anyMatch(signs::isOverlaid);
      try {
        routes.addAll(from(start, own, signs, overlaid));
      } catch (QuboidException failure) {
        if (failure.kind() != QuboidException.Kind.TIMEOUT || overlaid) {
          throw failure;
        }
        warnings.accept(
            new Warning(
                "no-profile",
                "The store could not tell in time whether the hierarchies above "
                    + identity(start).name()
                    + " are irregular. Only their steps between different levels are followed."));
        own.forEach(path -> routes.add(stored(path)));
      }
    }
    return routes;
  }

  private List<Route> from(
      Node start, List<Qb4olapPath> paths, Qb4olapSigns signs, boolean overlaid) {
    Link link = attachments.of(start);
    Lazy<List<Node>> used = new Lazy<>(() -> probe.values(attachments.values(link), Facts.VALUE));
    Lazy<Set<Node>> members =
        new Lazy<>(() -> levels.declares(start) ? levels.members(start) : Set.copyOf(used.get()));
    if (overlaid || signs.mayHaveOtherValues(paths)) {
      Qb4olapValues values = Qb4olapValues.sort(probe, levels, paths, used.get(), members.get());
      if (overlaid || values.goBeyondMembers()) {
        values.warnings(identity(start).name()).forEach(warnings);
        // All paths share the hidden level of values, so that they stay one dimension.
        Rung base =
            new Rung(
                identity(start).followedBy(" value"), null, link, values.guard(), false, Map.of());
        return paths.stream()
            .map(path -> folded(path, tree(path, members.get()), values.joins(), base))
            .toList();
      }
    }
    List<Route> routes = new ArrayList<>();
    for (Qb4olapPath path : paths) {
      routes.add(
          Optional.of(path)
              .filter(signs::mayBeIrregular)
              .map(unused -> tree(path, members.get()))
              .filter(Qb4olapTree::addsToSteps)
              .map(tree -> folded(path, tree, Map.of(), bottom(start)))
              .orElseGet(() -> stored(path)));
    }
    return routes;
  }

  private Qb4olapTree tree(Qb4olapPath path, Set<Node> bottom) {
    return new Qb4olapTree(probe, levels, path, bottom, warnings);
  }

  private Route folded(Qb4olapPath path, Qb4olapTree tree, Map<Node, Node> joins, Rung base) {
    List<Tree.Tier> tiers = new ArrayList<>();
    Node top = path.level(path.top());
    for (int generation = 1; generation <= tree.generations(); generation++) {
      tiers.add(
          new Tree.Tier(
              tree.generations() == 1 ? identity(top) : generation(path, generation),
              attributes(top)));
    }
    for (int index = path.top() - 1; index >= 0; index--) {
      tiers.add(new Tree.Tier(identity(path.level(index)), attributes(path.level(index))));
    }
    Route route = tree.joining(joins).route(path.identity(), tiers, base, path.allLevel());
    return new Route(path.identity(), path.allIri(), route.top(), path.allLevel(), route.tree());
  }

  /** Named after the hierarchy, since another may sort the same level into other generations. */
  private static Identity generation(Qb4olapPath path, int number) {
    Identity named = path.identity().followedBy(" " + number);
    return new Identity(named.name(), "", named.labels(), Labels.NONE);
  }

  private Route stored(Qb4olapPath path) {
    Rung rung = bottom(path.level(0));
    for (Ascent step : path.climb().steps()) {
      Node level = step.parent();
      rung =
          new Rung(
              identity(level),
              rung,
              levels.link(step),
              levels.guard(step),
              levels.declares(level),
              attributes(level));
    }
    return new Route(path.identity(), path.allIri(), rung, path.allLevel());
  }

  private Rung bottom(Node level) {
    boolean declared = levels.declares(level);
    return new Rung(
        identity(level),
        null,
        attachments.of(level),
        declared ? levels.guard(level) : new Guard.None(),
        declared,
        attributes(level));
  }

  private Map<Attribute, Node> attributes(Node level) {
    List<Node> properties =
        schema.related(level, HAS_ATTRIBUTE, IN_LEVEL).stream().filter(Node::isURI).toList();
    Map<Attribute, Node> attributes = new LinkedHashMap<>();
    Names.distinct(properties, "IRI")
        .forEach(
            (property, name) -> {
              boolean numeric =
                  schema.objects(property, RANGE).stream()
                      .anyMatch(range -> Terms.isNumeric(Terms.text(range)));
              attributes.put(new Attribute(schema.identity(property, name), numeric), property);
            });
    return attributes;
  }

  private Identity identity(Node level) {
    return schema.identity(level, levelNames.getOrDefault(level, Names.local(level)));
  }
}
