package org.quboid.columns;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.Partial;
import org.quboid.catalog.Amount;
import org.quboid.catalog.Computation;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Numbers;

/** Reads the stored values that a query gave, for what is computed outside SQL. */
final class Operands {
  private Operands() {}

  static @Nullable Number number(@Nullable Object value) {
    return value instanceof String text ? Numbers.parse(text) : (Number) value;
  }

  /** Computes an amount from a row that has its operands from some column on. */
  static Optional<Number> compute(Amount amount, @Nullable Object[] row, int first) {
    Map<ValueMapping, Number> operands = new HashMap<>();
    int column = first;
    for (ValueMapping operand : amount.operands()) {
      Number number = number(row[column++]);
      if (number != null) {
        operands.put(operand, number);
      }
    }
    return Computation.of(amount, operands);
  }

  /** Returns the aggregate of a number that occurs some times. */
  static Partial partial(Number number, long times, Aggregator aggregator) {
    boolean exact = Numbers.isExact(number);
    return switch (aggregator) {
      case DISTINCT_COUNT ->
          Partial.distinct(exact ? Numbers.toDecimal(number).stripTrailingZeros() : number);
      case MIN, MAX -> new Partial(times, number);
      default ->
          new Partial(
              times,
              exact
                  ? Numbers.toDecimal(number).multiply(BigDecimal.valueOf(times))
                  : (Number) (number.doubleValue() * times));
    };
  }
}
