package org.quboid.cube;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on the numbers of a cube. A {@link Double} is approximate and makes a result
 * approximate; a {@link BigDecimal}, {@link Long} or {@link Integer} is exact.
 */
public final class Numbers {
  /** A number written as a string, and read exactly. The syntax suits Java and SPARQL alike. */
  public static final String DECIMAL_SYNTAX = "[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)";

  /** What makes such a number a double. */
  public static final String EXPONENT_SYNTAX = "[eE][+-]?[0-9]+";

  private static final Pattern DECIMAL = Pattern.compile(DECIMAL_SYNTAX);
  private static final Pattern DOUBLE = Pattern.compile(DECIMAL_SYNTAX + EXPONENT_SYNTAX);

  private Numbers() {}

  /** Reads a number written as a string, or returns null if it is none. */
  public static @Nullable Number parse(String text) {
    String trimmed = text.strip();
    if (DECIMAL.matcher(trimmed).matches()) {
      return new BigDecimal(trimmed);
    }
    return DOUBLE.matcher(trimmed).matches() ? Double.valueOf(trimmed) : null;
  }

  public static boolean isExact(Number number) {
    return !(number instanceof Double || number instanceof Float);
  }

  /** Converts any finite number. */
  public static BigDecimal toDecimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    return isExact(number)
        ? BigDecimal.valueOf(number.longValue())
        : BigDecimal.valueOf(number.doubleValue());
  }

  public static Number add(Number left, Number right) {
    if (isExact(left) && isExact(right)) {
      return toDecimal(left).add(toDecimal(right));
    }
    return left.doubleValue() + right.doubleValue();
  }

  /** Divides exact numbers to 34 digits. Division by zero gives an infinity or NaN. */
  public static Number divide(Number left, Number right) {
    if (isExact(left) && isExact(right) && toDecimal(right).signum() != 0) {
      return toDecimal(left).divide(toDecimal(right), MathContext.DECIMAL128);
    }
    return left.doubleValue() / right.doubleValue();
  }

  public static int compare(Number left, Number right) {
    if (isExact(left) && isExact(right)) {
      return toDecimal(left).compareTo(toDecimal(right));
    }
    // Adding zero turns -0.0 into 0.0, which Double.compare would tell apart.
    return Double.compare(left.doubleValue() + 0.0, right.doubleValue() + 0.0);
  }

  /** Drops trailing zeros, so that equal values are equal objects whichever store added them. */
  public static Number normalize(Number number) {
    if (number instanceof BigDecimal decimal) {
      BigDecimal stripped = decimal.stripTrailingZeros();
      return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
    return number;
  }

  /** Writes every digit, with no exponent and no trailing zeros. */
  public static String toText(Number number) {
    if (!isExact(number) && !Double.isFinite(number.doubleValue())) {
      return number.toString();
    }
    return toDecimal(number).stripTrailingZeros().toPlainString();
  }
}
