package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.BROADER;
import static org.quboid.catalog.Vocabulary.MEMBER_OF;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.catalog.Qb4olapHierarchy.Ascent;
import org.quboid.cube.Lazy;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** How the data ties members to QB4OLAP levels and to their parents, in a store or its overlay. */
final class Qb4olapLevels {
  static final Var CHILD = Var.alloc("child");
  static final Var MEMBER = Var.alloc("member");

  private final Probe probe;
  private final Schema schema;
  private final Lazy<Axioms> axioms;
  private final Map<Node, Guard> guards = new HashMap<>();
  private final Map<Node, List<Node>> samples = new HashMap<>();
  private final Map<Ascent, Link> steps = new HashMap<>();
  private final Map<List<List<Clause>>, Boolean> findings = new HashMap<>();

  Qb4olapLevels(Probe probe, Schema schema) {
    this.probe = probe;
    this.schema = schema;
    this.axioms = new Lazy<>(() -> new Axioms(probe));
  }

  /** Returns the test that lists the members that a level declares. */
  Guard guard(Node level) {
    return guards.computeIfAbsent(
        level,
        unused -> {
          List<Link> ways = new ArrayList<>(axioms.get().ways(MEMBER_OF));
          Optional.ofNullable(schema.memberProperties().get(level))
              .ifPresent(older -> ways.add(new Link.Property(older)));
          Link link = needed(ways, List.of(), level, List.of());
          return link instanceof Link.Property one
              ? new Guard.Has(one.property(), level)
              : new Guard.Reaches(link, List.of(level));
        });
  }

  /** Returns the test for the parents that a step leads to. */
  Guard guard(Ascent step) {
    if (declares(step.parent())) {
      return guard(step.parent());
    }
    // All hierarchies share skos:broader, so a parent that is in some other level is not ours.
    return step.property().equals(BROADER)
        ? memberProperties().stream()
            .<Guard>map(Guard.Lacks::new)
            .reduce(Guard.Both::new)
            .orElseGet(Guard.None::new)
        : new Guard.None();
  }

  /** Returns the resources that pass the test of a step to a level that declares no members. */
  Set<Node> passing(Ascent step, Collection<Node> resources) {
    Set<Node> passing = new HashSet<>(resources);
    if (step.property().equals(BROADER)) {
      memberProperties()
          .forEach(
              property ->
                  passing.removeAll(
                      probe.targets(resources, new Link.Property(property)).keySet()));
    }
    return passing;
  }

  boolean declares(Node level) {
    return !sample(level).isEmpty();
  }

  /** Returns two of the members that a level declares, or all if there are fewer. */
  List<Node> sample(Node level) {
    return samples.computeIfAbsent(
        level,
        unused ->
            Terms.sorted(
                Stream.concat(Stream.of(probe), probe.overlay().stream())
                    .flatMap(
                        source -> source.sample(guard(level).on(MEMBER), MEMBER, 2).stream())));
  }

  Set<Node> members(Node level) {
    Set<Node> members = new HashSet<>();
    probe.selectEverywhere(
        Select.of(guard(level).on(MEMBER), MEMBER), row -> members.add(row.get(MEMBER)));
    return members;
  }

  /** Returns every way in which the data writes a property. */
  Link link(Node property) {
    return Link.anyOf(axioms.get().ways(property));
  }

  /** Returns just the ways that a step needs, so that queries stay lean. */
  Link link(Ascent step) {
    return steps.computeIfAbsent(
        step,
        unused ->
            needed(
                axioms.get().ways(step.property()),
                declares(step.child()) ? guard(step.child()).on(CHILD) : List.of(),
                MEMBER,
                guard(step).on(MEMBER)));
  }

  /** Whether the store matches any of some patterns, each of which has {@link #CHILD}. */
  boolean findsAny(List<List<Clause>> patterns) {
    return !patterns.isEmpty()
        && findings.computeIfAbsent(
            patterns,
            unused ->
                probe.finds(
                    patterns.size() == 1 ? patterns.get(0) : List.of(new Clause.Either(patterns)),
                    CHILD));
  }

  private List<Node> memberProperties() {
    return Terms.sorted(
        Stream.concat(
            schema.memberProperties().values().stream(),
            axioms.get().ways(MEMBER_OF).stream()
                .flatMap(
                    way ->
                        way instanceof Link.Property one
                            ? Stream.of(one.property())
                            : Stream.empty())));
  }

  private Link needed(List<Link> ways, List<Clause> before, Node target, List<Clause> after) {
    List<Link> needed = new ArrayList<>();
    for (Link way : ways.size() == 1 ? List.<Link>of() : ways) {
      List<Clause> pattern = new ArrayList<>(before);
      pattern.addAll(way.between(CHILD, target));
      pattern.addAll(after);
      needed.forEach(
          earlier ->
              pattern.add(
                  new Clause.Filter(Expressions.notExists(earlier.between(CHILD, target)))));
      if (probe.findsAnywhere(pattern, CHILD)) {
        needed.add(way);
      }
    }
    return needed.isEmpty() ? ways.get(0) : Link.anyOf(List.copyOf(needed));
  }
}
