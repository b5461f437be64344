package org.quboid.sparql;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.catalog.Amount;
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
    return choices.stream()
        .flatMap(choice -> compute(amount, choice).stream())
        .<Number>map(
            number -> amount.isExact() ? number : Double.valueOf(number.doubleValue() + 0.0))
        .toList();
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

  private static Optional<Number> compute(Amount amount, Map<ValueMapping, Number> choice) {
    if (amount instanceof Amount.Arithmetic arithmetic) {
      return compute(arithmetic.left(), choice)
          .flatMap(
              left ->
                  compute(arithmetic.right(), choice)
                      .flatMap(right -> apply(arithmetic.operator(), left, right)));
    }
    return amount instanceof Amount.Constant constant
        ? Optional.of(constant.value())
        : Optional.ofNullable(choice.get((ValueMapping) amount));
  }

  private static Optional<Number> apply(char operator, Number left, Number right) {
    if (operator == '/') {
      return Numbers.compare(right, 0) == 0
          ? Optional.empty()
          : Optional.of(left.doubleValue() / right.doubleValue());
    }
    if (operator == '+') {
      return Optional.of(Numbers.add(left, right));
    }
    if (Numbers.isExact(left) && Numbers.isExact(right)) {
      BigDecimal first = Numbers.toDecimal(left);
      BigDecimal second = Numbers.toDecimal(right);
      return Optional.of(operator == '-' ? first.subtract(second) : first.multiply(second));
    }
    return Optional.of(
        operator == '-'
            ? left.doubleValue() - right.doubleValue()
            : left.doubleValue() * right.doubleValue());
  }
}
