package org.quboid.catalog;

import static java.util.stream.Collectors.joining;
import static org.quboid.catalog.Qb4olapLevels.CHILD;
import static org.quboid.catalog.Qb4olapLevels.MEMBER;
import static org.quboid.catalog.Vocabulary.BROADER;
import static org.quboid.catalog.Vocabulary.LABELS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.catalog.Qb4olapHierarchy.Ascent;
import org.quboid.catalog.Qb4olapHierarchy.Climb;
import org.quboid.cube.Identity;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;

/** Turns the declared hierarchies of one dimension into single paths of levels. */
record Qb4olapPaths(
    Statements schema,
    Probe probe,
    Qb4olapLevels levels,
    Map<Node, String> levelNames,
    Consumer<Warning> warnings) {
  List<Qb4olapPath> through(Qb4olapHierarchy hierarchy, String name, List<Node> starts) {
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
    Set<Climb> climbs = new LinkedHashSet<>();
    Map<Climb, Node> allLevels = new HashMap<>();
    for (Node start : starts) {
      for (Climb climb : hierarchy.climbs(start, cycles)) {
        if (endsInAll(climb)) {
          climbs.add(climb.withoutLastStep());
          allLevels.put(climb.withoutLastStep(), climb.top());
        } else {
          climbs.add(climb);
        }
      }
    }
    List<Climb> found = List.copyOf(climbs);
    climbs.removeIf(
        climb ->
            found.stream()
                .anyMatch(
                    other ->
                        other.endsInLoop()
                            ? other.withoutLastStep().equals(climb)
                            : isShortcut(climb, other)));
    warnOfUnreached(hierarchy, name, starts);
    Identity identity = schema.identity(hierarchy.node(), name);
    return climbs.stream()
        .map(climb -> path(hierarchy, identity(identity, climb, climbs), climb, allLevels))
        .toList();
  }

  private Qb4olapPath path(
      Qb4olapHierarchy hierarchy, Identity identity, Climb climb, Map<Climb, Node> allLevels) {
    Climb straight = climb.endsInLoop() ? climb.withoutLastStep() : climb;
    Optional<Node> allLevel = Optional.ofNullable(allLevels.get(straight));
    List<Node> all = allLevel.map(levels::sample).orElse(List.of());
    Node top = climb.top();
    Optional<Ascent> loop =
        climb.endsInLoop()
            ? Optional.of(climb.steps().get(straight.steps().size()))
            : Optional.of(new Ascent(top, top, BROADER))
                .filter(
                    step -> climb.steps().isEmpty() && levels.declares(top) && !isDeclared(step));
    return new Qb4olapPath(
        identity,
        all.size() == 1 && all.get(0).isURI() ? all.get(0).getURI() : "",
        allLevel.map(level -> schema.identity(level, name(level))),
        straight,
        loop,
        climb.endsInLoop(),
        straight.steps().stream().map(step -> beside(hierarchy, step)).toList(),
        straight.levels().stream()
            .flatMap(level -> Qb4olapHierarchy.containing(level, schema).stream())
            .flatMap(other -> other.steps().stream())
            .filter(step -> !hierarchy.steps().contains(step))
            .collect(Collectors.toSet()));
  }

  /** Links within a level are not this hierarchy's if another has a step for them. */
  private List<Node> beside(Qb4olapHierarchy hierarchy, Ascent step) {
    return Terms.sorted(
        Stream.concat(
                hierarchy.steps().stream()
                    .filter(own -> own.isLoop() && own.child().equals(step.child())),
                Stream.of(new Ascent(step.child(), step.child(), step.property()))
                    .filter(loop -> !isDeclared(loop)))
            .map(Ascent::property));
  }

  private boolean isDeclared(Ascent step) {
    return Qb4olapHierarchy.containing(step.child(), schema).stream()
        .anyMatch(hierarchy -> hierarchy.steps().contains(step));
  }

  /** A way that only leaves out levels of another, for members that skip them, is no hierarchy. */
  private boolean isShortcut(Climb climb, Climb longer) {
    List<Node> passed = longer.levels();
    if (climb.steps().size() >= longer.steps().size()
        || !climb.start().equals(longer.start())
        || !climb.top().equals(longer.top())
        || !passed.containsAll(climb.levels())
        || !passed.stream().allMatch(levels::declares)) {
      return false;
    }
    List<List<Clause>> takingBoth = new ArrayList<>();
    for (Ascent step : climb.steps()) {
      int from = passed.indexOf(step.child());
      int to = passed.indexOf(step.parent());
      if (to <= from
          || Stream.of(from, to - 1)
              .noneMatch(index -> longer.steps().get(index).property().equals(step.property()))) {
        return false;
      }
      if (to > from + 1) {
        takingBoth.add(
            Stream.of(
                    taking(step, MEMBER),
                    levels.guard(step.child()).on(CHILD),
                    taking(longer.steps().get(from), Var.alloc("nearer")))
                .flatMap(List::stream)
                .toList());
      }
    }
    return !levels.findsAny(takingBoth);
  }

  private List<Clause> taking(Ascent step, Var parent) {
    return Clause.concat(levels.link(step).between(CHILD, parent), levels.guard(step).on(parent));
  }

  /** QB4OLAP does not mark an All level, and a top with one member may be just one year. */
  private boolean endsInAll(Climb climb) {
    if (climb.steps().isEmpty() || climb.endsInLoop()) {
      return false;
    }
    Node level = climb.top();
    List<Node> members = levels.sample(level);
    if (saysAll(level)) {
      // Dimensions may share an All level that has a member for each of them.
      Ascent last = climb.steps().get(climb.steps().size() - 1);
      List<Clause> reached =
          Stream.of(
                  levels.guard(level).on(MEMBER),
                  levels.link(last).between(CHILD, MEMBER),
                  levels.guard(last.child()).on(CHILD))
              .flatMap(List::stream)
              .toList();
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

  private String name(Node part) {
    return levelNames.getOrDefault(part, Names.local(part));
  }
}
