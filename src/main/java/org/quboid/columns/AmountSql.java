package org.quboid.columns;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.quboid.algebra.Comparison;
import org.quboid.catalog.Amount;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Numbers;

/**
 * Writes what a measure aggregates as SQL that is exact wherever the amount is.
 *
 * @param columns gives the column of each stored value
 */
record AmountSql(FactTables tables, Function<ValueMapping, String> columns) {
  /** Whether SQL's decimals can hold it and its sums. If not, it is computed from its operands. */
  boolean fits(Amount amount) {
    if (amount.isExact()) {
      return digits(amount).fits();
    }
    return !(amount instanceof Amount.Arithmetic arithmetic)
        || (fits(arithmetic.left()) && fits(arithmetic.right()));
  }

  /** It is NULL where an operand is missing or a divisor is zero. */
  String write(Amount amount) {
    if (amount instanceof ValueMapping value) {
      return columns.apply(value);
    }
    if (amount instanceof Amount.Constant constant) {
      return literal(constant.value());
    }
    Amount.Arithmetic arithmetic = (Amount.Arithmetic) amount;
    String left = write(arithmetic.left());
    String right = write(arithmetic.right());
    if (!amount.isExact()) {
      left = approximate(left);
      right =
          arithmetic.operator() == '/'
              ? "NULLIF(" + approximate(right) + ", 0)"
              : approximate(right);
    } else if (!digits(amount).isNarrow()) {
      left = "CAST(" + left + " AS " + digits(arithmetic.left()).wideType() + ")";
    }
    return "(" + left + " " + arithmetic.operator() + " " + right + ")";
  }

  /** Returns a test that is TRUE where the amount compares so, and else FALSE or NULL. */
  String compare(Amount amount, Comparison comparison, Number constant) {
    String value = write(amount);
    if (!amount.isExact() || !Numbers.isExact(constant)) {
      return approximate(value)
          + " "
          + symbol(comparison)
          + " "
          + approximate("'" + constant.doubleValue() + "'");
    }
    // A constant with more digits than the amount would have the store widen both, and overflow.
    Digits digits = digits(amount);
    BigDecimal exact = Numbers.toDecimal(constant);
    BigDecimal limit = BigDecimal.TEN.pow(digits.whole());
    if (exact.abs().compareTo(limit) >= 0) {
      return comparison.holds(-exact.signum()) ? value + " IS NOT NULL" : "FALSE";
    }
    BigDecimal lower = exact.setScale(digits.scale(), RoundingMode.FLOOR);
    if (lower.compareTo(exact) == 0) {
      return value + " " + symbol(comparison) + " " + literal(lower);
    }
    return switch (comparison) {
      case EQUAL -> "FALSE";
      case NOT_EQUAL -> value + " IS NOT NULL";
      case LESS, LESS_OR_EQUAL -> value + " <= " + literal(lower);
      case GREATER, GREATER_OR_EQUAL -> value + " > " + literal(lower);
    };
  }

  private Digits digits(Amount amount) {
    if (amount instanceof Amount.Arithmetic arithmetic) {
      return digits(arithmetic.left()).after(arithmetic.operator(), digits(arithmetic.right()));
    }
    return amount instanceof Amount.Constant constant
        ? Digits.of(constant.value())
        : Digits.ofType(tables.type((ValueMapping) amount));
  }

  private static String literal(BigDecimal number) {
    Digits digits = Digits.of(number);
    return "CAST('"
        + number.toPlainString()
        + "' AS DECIMAL("
        + (digits.whole() + digits.scale())
        + ", "
        + digits.scale()
        + "))";
  }

  private static String symbol(Comparison comparison) {
    return comparison == Comparison.NOT_EQUAL ? "<>" : comparison.symbol();
  }

  private static String approximate(String number) {
    return "CAST(" + number + " AS DOUBLE)";
  }
}
