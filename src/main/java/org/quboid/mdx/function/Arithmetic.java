package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.DATE;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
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
        .yields(Category.NUMBER, arguments -> minus(arguments.value(0), arguments.value(1)));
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

    family
        .infix("^", NUMBER, NUMBER)
        .help("Raises to a power. An empty operand gives the empty value.")
        .emptyWith(Emptiness.ANY_OPERAND)
        .number(Arithmetic::raise);
    family
        .function("Divide", NUMBER, NUMBER, NUMBER.optional())
        .help(
            "Divides. An empty or zero divisor gives the third argument, or else the empty value.")
        .emptyWith(Emptiness.FIRST_OPERAND)
        .number(Arithmetic::divideSafely);
    family
        .infix("+", DATE, NUMBER)
        .help("The date some days later.")
        .emptyWith(Emptiness.ALL_OPERANDS)
        .yields(Category.VALUE, arguments -> plus(arguments.value(0), arguments.value(1)));
    for (Parameter right : List.of(NUMBER, DATE)) {
      family
          .infix("-", DATE, right)
          .help("The date some days earlier, or the days from one date back to another.")
          .emptyWith(Emptiness.ALL_OPERANDS)
          .yields(Category.VALUE, arguments -> minus(arguments.value(0), arguments.value(1)));
    }
    return family;
  }

  /** Whether cells hold numbers or texts only shows now. */
  private static @Nullable Object plus(@Nullable Object left, @Nullable Object right) {
    if (left instanceof LocalDateTime date) {
      return later(date, Values.number(right));
    }
    return left instanceof String || (left == null && right instanceof String)
        ? join(Values.text(left), Values.text(right))
        : add(Values.number(left), Values.number(right));
  }

  private static @Nullable Object minus(@Nullable Object left, @Nullable Object right) {
    if (left instanceof LocalDateTime date) {
      return right instanceof LocalDateTime other
          ? Numbers.divide(
              Duration.between(other, date).toSeconds(), Duration.ofDays(1).toSeconds())
          : later(date, negate(Values.number(right)));
    }
    return add(Values.number(left), negate(Values.number(right)));
  }

  private static LocalDateTime later(LocalDateTime date, @Nullable Number days) {
    return days == null ? date : Interval.DAY.add(date, days.doubleValue());
  }

  private static @Nullable String join(@Nullable String left, @Nullable String right) {
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    Texts.requireLength((long) left.length() + right.length());
    return left + right;
  }

  private static @Nullable Number add(@Nullable Number left, @Nullable Number right) {
    return left == null ? right : right == null ? left : Numbers.add(left, right);
  }

  private static @Nullable Number negate(@Nullable Number number) {
    return multiply(number, -1);
  }

  private static @Nullable Number multiply(@Nullable Number left, @Nullable Number right) {
    return left == null || right == null ? null : product(left, right);
  }

  static Number product(Number left, Number right) {
    if (Numbers.isExact(left) && Numbers.isExact(right)) {
      return bounded(Numbers.toDecimal(left).multiply(Numbers.toDecimal(right)));
    }
    return left.doubleValue() * right.doubleValue();
  }

  private static @Nullable Number divide(@Nullable Number left, @Nullable Number right) {
    if (left == null) {
      return null;
    }
    // As in Mondrian, whatever the sign of the dividend.
    return right == null
        ? Double.valueOf(Double.POSITIVE_INFINITY)
        : bounded(Numbers.divide(left, right));
  }

  private static @Nullable Number divideSafely(Arguments arguments) {
    Number dividend = arguments.number(0);
    Number divisor = arguments.number(1);
    if (divisor != null && Numbers.compare(divisor, 0) != 0) {
      return divide(dividend, divisor);
    }
    Number otherwise = arguments.has(2) ? arguments.number(2) : null;
    return dividend == null ? null : otherwise;
  }

  private static @Nullable Number raise(Arguments arguments) {
    Number base = arguments.number(0);
    Number exponent = arguments.number(1);
    return base == null || exponent == null ? null : power(base, exponent);
  }

  /** It is exact for an exact base and a whole exponent, unless that takes too many digits. */
  static Number power(Number base, Number exponent) {
    if (Numbers.isExact(base) && Numbers.isExact(exponent)) {
      BigDecimal decimal = Numbers.toDecimal(base);
      int times = exponent.intValue();
      if (Numbers.compare(exponent, times) == 0
          && Math.abs((double) times) * Math.max(decimal.precision(), Math.abs(decimal.scale()))
              <= MOST_DIGITS) {
        return times < 0 ? Numbers.divide(1, decimal.pow(-times)) : decimal.pow(times);
      }
    }
    return Math.pow(base.doubleValue(), exponent.doubleValue());
  }

  private static Number bounded(Number number) {
    if (number instanceof BigDecimal exact
        && Math.max(exact.precision(), Math.abs(exact.scale())) > MOST_DIGITS) {
      return exact.doubleValue();
    }
    return number;
  }
}
