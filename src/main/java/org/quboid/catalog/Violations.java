package org.quboid.catalog;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/** Gathers failures of constraints by cube. Those of no cube are under an empty text. */
final class Violations {
  private final Probe probe;
  private final Set<String> cubes;
  private final Map<String, Map<Constraint, Cases>> found = new HashMap<>();

  private record Cases(long count, String example) {}

  Violations(Probe probe, Set<String> cubes) {
    this.probe = probe;
    this.cubes = cubes;
  }

  void add(Constraint constraint, List<Node> dataSets, long count, String example) {
    List<String> owners =
        dataSets.stream().map(Terms::text).filter(cubes::contains).distinct().toList();
    for (String owner : owners.isEmpty() ? List.of("") : owners) {
      found
          .computeIfAbsent(owner, unused -> new EnumMap<>(Constraint.class))
          .merge(
              constraint,
              new Cases(count, example),
              (first, next) -> new Cases(first.count() + next.count(), first.example()));
    }
  }

  /** Adds a failure for each value that a variable takes, and returns whether there is any. */
  boolean addEach(
      Constraint constraint,
      List<Node> dataSets,
      List<Clause> pattern,
      Var subject,
      String detail) {
    List<Node> example = probe.sample(pattern, subject, 1);
    example.forEach(
        first ->
            add(
                constraint,
                dataSets,
                probe.tally(pattern, subject).distinct(),
                Finding.shown(first) + detail));
    return !example.isEmpty();
  }

  Map<String, List<Finding>> byCube() {
    Map<String, List<Finding>> findings = new HashMap<>();
    found.forEach(
        (cube, own) ->
            findings.put(
                cube,
                own.entrySet().stream()
                    .map(
                        each ->
                            each.getKey()
                                .failing(each.getValue().count(), each.getValue().example()))
                    .toList()));
    return findings;
  }

  static Clause unless(List<Clause> pattern) {
    return new Clause.Filter(Expressions.notExists(pattern));
  }

  static Clause unless(Node subject, Node property, Node object) {
    return unless(List.of(new Clause.Match(subject, property, object)));
  }

  static Clause differ(Node left, Node right) {
    return new Clause.Filter(
        Expressions.not(new E_SameTerm(Expressions.of(left), Expressions.of(right))));
  }
}
