package org.quboid.catalog;

import static java.util.stream.Collectors.joining;
import static org.quboid.catalog.Vocabulary.BROADER;
import static org.quboid.catalog.Vocabulary.HAS_ATTRIBUTE;
import static org.quboid.catalog.Vocabulary.IN_LEVEL;
import static org.quboid.catalog.Vocabulary.LABELS;
import static org.quboid.catalog.Vocabulary.MEMBER_OF;
import static org.quboid.catalog.Vocabulary.RANGE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;
import org.quboid.catalog.Outline.Route;
import org.quboid.catalog.Outline.Rung;
import org.quboid.catalog.Qb4olapHierarchy.Ascent;
import org.quboid.catalog.Qb4olapHierarchy.Climb;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;

/** Turns the declared hierarchies of one dimension into single paths of levels. */
final class Qb4olapRoutes {
  private static final Var MEMBER = Var.alloc("member");

  private final Statements schema;
  private final Probe probe;
  private final Attachments attachments;
  private final Consumer<Warning> warnings;
  private final Map<Node, String> levelNames;
  private final Map<Node, List<Node>> samples = new HashMap<>();

  Qb4olapRoutes(
      Statements schema,
      Probe probe,
      Attachments attachments,
      Consumer<Warning> warnings,
      List<Node> levels) {
    this.attachments = attachments;
    this.schema = schema;
    this.probe = probe;
    this.warnings = warnings;
    this.levelNames = Names.distinct(levels, "(All)");
  }

  List<Route> through(Qb4olapHierarchy hierarchy, String name, List<Node> starts) {
    Consumer<Ascent> cycles =
        step ->
            warnings.accept(
                new Warning(
                    "level-cycle",
                    "In the hierarchy "
                        + name
                        + ", the step from "
                        + name(step.child())
                        + " to "
                        + name(step.parent())
                        + " closes a cycle of levels, and is ignored."));
    Map<Climb, String> allIris = new LinkedHashMap<>();
    Map<Climb, Identity> allLevels = new HashMap<>();
    for (Node start : starts) {
      for (Climb climb : hierarchy.climbs(start, cycles)) {
        if (endsInAll(climb)) {
          List<Node> all = sample(climb.top());
          Climb below = new Climb(start, climb.steps().subList(0, climb.steps().size() - 1));
          allLevels.put(below, schema.identity(climb.top(), name(climb.top())));
          allIris.put(below, all.size() == 1 && all.get(0).isURI() ? all.get(0).getURI() : "");
        } else {
          allIris.putIfAbsent(climb, "");
        }
      }
    }
    warnOfUnreached(hierarchy, name, starts);
    Identity identity = schema.identity(hierarchy.node(), name);
    List<Route> routes = new ArrayList<>();
    allIris.forEach(
        (climb, allIri) ->
            routes.add(
                new Route(
                    identity(identity, climb, allIris.keySet()),
                    allIri,
                    top(climb),
                    Optional.ofNullable(allLevels.get(climb)))));
    return routes;
  }

  /** QB4OLAP does not mark an All level, and a top with one member may be just one year. */
  private boolean endsInAll(Climb climb) {
    if (climb.steps().isEmpty()) {
      return false;
    }
    Node level = climb.top();
    List<Node> members = sample(level);
    if (saysAll(level)) {
      // Dimensions may share an All level that has a member for each of them.
      Ascent last = climb.steps().get(climb.steps().size() - 1);
      Var child = Var.alloc("child");
      List<Clause> reached =
          List.of(
              new Clause.Match(MEMBER, MEMBER_OF, level),
              new Clause.Match(child, last.property(), MEMBER),
              new Clause.Match(child, MEMBER_OF, last.child()));
      return members.size() < 2 || probe.sample(reached, MEMBER, 2).size() < 2;
    }
    return members.size() == 1 && Names.words(Names.local(members.get(0))).contains("all");
  }

  private boolean saysAll(Node level) {
    return Names.words(Names.local(level)).contains("all")
        || schema.labels(level, LABELS).all().stream()
            .anyMatch(label -> Names.words(label.text()).indexOf("all") == 0);
  }

  private void warnOfUnreached(Qb4olapHierarchy hierarchy, String name, List<Node> starts) {
    for (Node level : hierarchy.levels()) {
      boolean linked =
          starts.stream()
              .anyMatch(
                  start ->
                      start.equals(level)
                          || hierarchy.isBelow(start, level)
                          || hierarchy.isBelow(level, start));
      if (!linked && !saysAll(level)) {
        warnings.accept(
            new Warning(
                "unreached-level",
                "In the hierarchy "
                    + name
                    + ", no step leads from "
                    + name(starts.get(0))
                    + " to the level "
                    + name(level)
                    + ", so that level is left out."));
      }
    }
  }

  /** Names one of several paths by what it does not share with all the others. */
  private Identity identity(Identity hierarchy, Climb climb, Set<Climb> climbs) {
    boolean sameLevels =
        climbs.stream().filter(other -> other.levels().equals(climb.levels())).count() > 1;
    Function<Climb, List<Node>> parts =
        way ->
            sameLevels
                ? Stream.concat(way.levels().stream(), way.steps().stream().map(Ascent::property))
                    .toList()
                : way.levels();
    String own =
        parts.apply(climb).stream()
            .filter(part -> !climbs.stream().allMatch(other -> parts.apply(other).contains(part)))
            .map(this::name)
            .collect(joining(", "));
    if (own.isEmpty()) {
      return hierarchy;
    }
    return hierarchy.followedBy(" (" + own + ")");
  }

  private Rung top(Climb climb) {
    Rung rung = rung(climb.start(), null, climb.start());
    for (Ascent step : climb.steps()) {
      rung = rung(step.parent(), rung, step.property());
    }
    return rung;
  }

  private Rung rung(Node level, @Nullable Rung below, Node property) {
    boolean declared = !sample(level).isEmpty();
    // All hierarchies share skos:broader, so a parent that is in some other level is not ours.
    Guard undeclared = property.equals(BROADER) ? new Guard.Lacks(MEMBER_OF) : new Guard.None();
    return new Rung(
        schema.identity(level, name(level)),
        below,
        below == null ? attachments.of(property) : new Link.Property(property),
        declared ? new Guard.Has(MEMBER_OF, level) : undeclared,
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

  /** Returns up to two of the members that a level declares. */
  private List<Node> sample(Node level) {
    return samples.computeIfAbsent(
        level, unused -> probe.sample(new Guard.Has(MEMBER_OF, level).on(MEMBER), MEMBER, 2));
  }

  private String name(Node part) {
    return levelNames.getOrDefault(part, Names.local(part));
  }
}
