package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Numbers;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Values;

/** The operators on numbers and texts. Exact numbers stay exact; a quotient has up to 34 digits. */
final class Arithmetic {
  /** A formula that keeps multiplying would otherwise grow its digits without bound. */
  private static final int MOST_DIGITS = 1000;

  private Arithmetic() {}

  static Family family() {
    Family family = new Family("Operators");
    family
        .infix("+", NUMBER, NUMBER)
        .help("Adds. One empty operand counts as 0; two give the empty value.")
        .emptyWith(Emptiness.ALL_OPERANDS)
        .yields(Category.VALUE, arguments -> plus(arguments.value(0), arguments.value(1)));
    family
        .infix("-", NUMBER, NUMBER)
        .help("Subtracts. One empty operand counts as 0; two give the empty value.")
        .emptyWith(Emptiness.ALL_OPERANDS)
        .number(arguments -> add(arguments.number(0), negate(arguments.number(1))));
    family
        .infix("*", NUMBER, NUMBER)
        .help("Multiplies. An empty operand gives the empty value.")
        .emptyWith(Emptiness.ANY_OPERAND)
        .number(arguments -> multiply(arguments.number(0), arguments.number(1)));
    family
        .infix("/", NUMBER, NUMBER)
        .help(
            "Divides. An empty dividend gives the empty value; an empty or zero divisor gives infinity.")
        .emptyWith(Emptiness.FIRST_OPERAND)
        .number(arguments -> divide(arguments.number(0), arguments.number(1)));
    family
        .form("-", Syntax.Prefix, NUMBER)
        .help("Changes the sign.")
        .emptyWith(Emptiness.ALL_OPERANDS)
        .number(arguments -> negate(arguments.number(0)));
    for (String sign : List.of("||", "+")) {
      family
          .infix(sign, TEXT, TEXT)
          .help("Joins two texts.")
          .emptyWith(Emptiness.ALL_OPERANDS)
          .text(arguments -> join(arguments.text(0), arguments.text(1)));
    }
    return family;
  }

  /** Whether cells hold numbers or texts only shows now. */
  private static @Nullable Object plus(@Nullable Object left, @Nullable Object right) {
    return left instanceof String || (left == null && right instanceof String)
        ? join(Values.text(left), Values.text(right))
        : add(Values.number(left), Values.number(right));
  }

  private static @Nullable String join(@Nullable String left, @Nullable String right) {
    return left == null ? right : right == null ? left : left + right;
  }

  private static @Nullable Number add(@Nullable Number left, @Nullable Number right) {
    return left == null ? right : right == null ? left : Numbers.add(left, right);
  }

  private static @Nullable Number negate(@Nullable Number number) {
    return multiply(number, -1);
  }

  private static @Nullable Number multiply(@Nullable Number left, @Nullable Number right) {
    if (left == null || right == null) {
      return null;
    }
    if (Numbers.isExact(left) && Numbers.isExact(right)) {
      return bounded(Numbers.toDecimal(left).multiply(Numbers.toDecimal(right)));
    }
    return left.doubleValue() * right.doubleValue();
  }

  private static @Nullable Number divide(@Nullable Number left, @Nullable Number right) {
    return left == null ? null : bounded(Numbers.divide(left, right == null ? 0 : right));
  }

  private static Number bounded(Number number) {
    if (number instanceof BigDecimal exact
        && Math.max(exact.precision(), Math.abs(exact.scale())) > MOST_DIGITS) {
      return exact.doubleValue();
    }
    return number;
  }
}
