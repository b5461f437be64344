package org.quboid.sparql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Condition.AttributeIs;
import org.quboid.catalog.AttributeMapping;
import org.quboid.catalog.Terms;

/**
 * Reaches the attributes that a filter tests, as the naive translation does. Where SPARQL would
 * judge a test differently, it is resolved to members instead.
 */
final class JoinAttributes implements Pass {
  @Override
  public Plan apply(Plan plan) {
    Map<AttributeMapping, List<AttributeIs>> tests = new LinkedHashMap<>();
    plan.conditions().stream()
        .flatMap(JoinAttributes::tests)
        .forEach(
            test ->
                tests.computeIfAbsent(plan.attribute(test), unused -> new ArrayList<>()).add(test));
    tests.entrySet().removeIf(entry -> !canJoin(plan, entry.getKey(), entry.getValue()));
    List<Piece> pieces = new ArrayList<>(plan.pieces());
    tests.keySet().forEach(attribute -> pieces.add(new Piece.Describe(attribute)));
    return plan.with(pieces)
        .withConditions(
            plan.conditions().stream()
                .map(
                    condition ->
                        condition.mapLeaves(
                            leaf ->
                                leaf instanceof AttributeIs test
                                        && !tests.containsKey(plan.attribute(test))
                                    ? test.resolve()
                                    : leaf))
                .toList());
  }

  static Stream<AttributeIs> tests(Condition condition) {
    return condition.leaves().filter(AttributeIs.class::isInstance).map(AttributeIs.class::cast);
  }

  static List<Condition> alternatives(Condition condition) {
    return condition instanceof Condition.Or or
        ? or.parts().stream().flatMap(part -> alternatives(part).stream()).toList()
        : List.of(condition);
  }

  private static boolean canJoin(Plan plan, AttributeMapping attribute, List<AttributeIs> tests) {
    boolean comparable =
        tests.stream()
            .allMatch(
                test ->
                    attribute.terms().stream()
                        .allMatch(
                            term ->
                                test.constant().number() != null
                                    ? Terms.number(term) != null
                                    : term.isLiteral() && Terms.number(term) == null));
    // One variable stands for any of several values, which serves only for "this or that".
    boolean anyValueServes =
        tests.stream().noneMatch(test -> test.comparison() == Comparison.NOT_EQUAL)
            && plan.conditions().stream()
                .anyMatch(condition -> alternatives(condition).equals(tests));
    return comparable
        && attribute.complete()
        && (attribute.single() || anyValueServes)
        && plan.pieces().contains(new Piece.Reach(attribute.level()));
  }
}
