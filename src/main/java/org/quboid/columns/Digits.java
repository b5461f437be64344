package org.quboid.columns;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many digits some exact numbers have at most, before and after the point. */
record Digits(int whole, int scale) {
  /** SQL's decimals have 38 digits, of which a sum of ten billion values needs ten more. */
  private static final int MOST = 28;

  /** Up to here DuckDB computes in 64 bits, and fails on a result that needs more. */
  private static final int NARROW = 18;

  private static final Pattern TYPE = Pattern.compile("DECIMAL\\((\\d+), ?(\\d+)\\)");

  /** Reads a {@link #type}. That of a text has too many digits for SQL. */
  static Digits ofType(String type) {
    Matcher decimal = TYPE.matcher(type);
    if (!decimal.matches()) {
      return new Digits(MOST + 1, 0);
    }
    int scale = Integer.parseInt(decimal.group(2));
    return new Digits(Integer.parseInt(decimal.group(1)) - scale, scale);
  }

  static Digits of(BigDecimal number) {
    return new Digits(
        Math.max(1, number.precision() - number.scale()), Math.max(0, number.scale()));
  }

  boolean fits() {
    return whole + scale <= MOST;
  }

  boolean isNarrow() {
    return whole + scale <= NARROW;
  }

  /**
   * Returns a type that holds them. Numbers that are too long stay texts, and are added outside
   * SQL.
   */
  String type() {
    return fits() ? "DECIMAL(" + (whole + scale) + ", " + scale + ")" : "VARCHAR";
  }

  /** Returns the narrowest type of 128 bits that holds them. */
  String wideType() {
    return "DECIMAL(" + Math.max(NARROW + 1, whole + scale) + ", " + scale + ")";
  }

  Digits after(char operator, Digits other) {
    return operator == '*'
        ? new Digits(whole + other.whole, scale + other.scale)
        : new Digits(Math.max(whole, other.whole) + 1, Math.max(scale, other.scale));
  }
}
