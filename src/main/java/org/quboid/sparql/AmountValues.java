package org.quboid.sparql;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.catalog.Amount;
import org.quboid.catalog.Computation;
import org.quboid.catalog.Terms;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Numbers;

/** Computes an amount from the terms of one observation, as {@link AmountWriter} has a store do. */
final class AmountValues {
  private AmountValues() {}

  /** Returns a number for each choice of one term of every operand, where that gives one. */
  static List<Number> of(Amount amount, Function<ValueMapping, Set<Node>> terms) {
    List<Map<ValueMapping, Number>> choices = List.of(Map.of());
    for (ValueMapping operand : amount.operands()) {
      List<Number> numbers = terms.apply(operand).stream().flatMap(AmountValues::read).toList();
      choices =
          choices.stream()
              .flatMap(choice -> numbers.stream().map(number -> with(choice, operand, number)))
              .toList();
    }
    return choices.stream().flatMap(choice -> Computation.of(amount, choice).stream()).toList();
  }

  private static Stream<Number> read(Node term) {
    Number typed = Terms.number(term);
    return Stream.ofNullable(
        typed == null && term.isLiteral() ? Numbers.parse(term.getLiteralLexicalForm()) : typed);
  }

  private static Map<ValueMapping, Number> with(
      Map<ValueMapping, Number> choice, ValueMapping operand, Number number) {
    Map<ValueMapping, Number> larger = new HashMap<>(choice);
    larger.put(operand, number);
    return larger;
  }
}
