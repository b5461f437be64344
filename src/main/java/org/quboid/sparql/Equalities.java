package org.quboid.sparql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Condition.AttributeIs;
import org.quboid.catalog.AttributeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Terms;
import org.quboid.cube.Member;
import org.quboid.store.syntax.Expressions;

/** Turns the conditions that say "it is one of these" into pieces that list the terms. */
final class Equalities {
  private Equalities() {}

  /**
   * Rewrites such conditions.
   *
   * @param wanted tests the number of alternatives that a condition has
   */
  static Plan list(Plan plan, IntPredicate wanted, Piece.Style style) {
    List<Piece> pieces = new ArrayList<>(plan.pieces());
    List<Condition> rest = new ArrayList<>();
    for (Condition condition : plan.conditions()) {
      pin(plan, condition, wanted, style)
          .or(() -> fix(plan, condition, wanted, style))
          .ifPresentOrElse(pieces::add, () -> rest.add(condition));
    }
    Set<AttributeMapping> tested =
        rest.stream()
            .flatMap(JoinAttributes::tests)
            .map(plan::attribute)
            .collect(Collectors.toSet());
    pieces.removeIf(
        piece ->
            piece instanceof Piece.Describe describe && !tested.contains(describe.attribute()));
    return plan.with(pieces).withConditions(rest);
  }

  private static Optional<Piece> pin(
      Plan plan, Condition condition, IntPredicate wanted, Piece.Style style) {
    List<LevelMapping> levels =
        Translator.demandedLevels(condition).map(plan.mapping()::of).toList();
    List<List<Member>> rows =
        condition instanceof Condition.MemberIn test
            ? test.members().stream().map(List::of).toList()
            : condition instanceof Condition.TupleIn tuples ? tuples.tuples() : List.of();
    // Parallel hierarchies share their bottom level, and VALUES cannot name a variable twice.
    if (rows.isEmpty()
        || !wanted.test(rows.size())
        || levels.isEmpty()
        || levels.stream().distinct().count() < levels.size()
        || !levels.stream().allMatch(level -> plan.pieces().contains(new Piece.Reach(level)))) {
      return Optional.empty();
    }
    List<List<Node>> terms =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(member -> plan.mapping().of(member.level()).members().term(member))
                        .toList())
            .toList();
    return terms.stream().flatMap(List::stream).allMatch(Expressions::canBeLookedUp)
        ? Optional.of(new Piece.Pin(levels, terms, style))
        : Optional.empty();
  }

  private static Optional<Piece> fix(
      Plan plan, Condition condition, IntPredicate wanted, Piece.Style style) {
    List<AttributeIs> tests = JoinAttributes.tests(condition).toList();
    if (!JoinAttributes.alternatives(condition).equals(tests)
        || !wanted.test(tests.size())
        || tests.stream().anyMatch(test -> test.comparison() != Comparison.EQUAL)
        || tests.stream().map(plan::attribute).distinct().count() != 1) {
      return Optional.empty();
    }
    AttributeMapping attribute = plan.attribute(tests.get(0));
    // A pattern matches by term, so it takes the store's own terms, with their tags and types.
    List<Node> terms =
        attribute.terms().stream()
            .filter(term -> tests.stream().anyMatch(test -> test.isMetBy(Terms.literal(term))))
            .toList();
    return terms.isEmpty() || !terms.stream().allMatch(Expressions::canBeLookedUp)
        ? Optional.empty()
        : Optional.of(new Piece.Fix(attribute, terms, style));
  }
}
