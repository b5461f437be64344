package org.quboid.catalog;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.quboid.cube.Numbers;

/** Computes an amount here, as a back end has its store do. */
public final class Computation {
  private Computation() {}

  /** Returns nothing if an operand is missing or a divisor is zero. */
  public static Optional<Number> of(Amount amount, Map<ValueMapping, Number> operands) {
    return compute(amount, operands)
        .map(number -> amount.isExact() ? number : Double.valueOf(number.doubleValue() + 0.0));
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
