package org.quboid.mdx.eval;

import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;

/** Checks and compares the values of cells. Null is the empty value. */
public final class Values {
  private Values() {}

  public static @Nullable Number number(@Nullable Object value) {
    if (value == null || value instanceof Number) {
      return (Number) value;
    }
    throw mismatch("A number", value);
  }

  public static @Nullable String text(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return (String) value;
    }
    throw mismatch("A text", value);
  }

  /** Zero and the empty value are false. */
  public static boolean logical(@Nullable Object value) {
    if (value instanceof String) {
      throw mismatch("A condition", value);
    }
    return value instanceof Number number
        ? Numbers.compare(number, 0) != 0
        : Boolean.TRUE.equals(value);
  }

  /**
   * Orders any values for sorting: the empty value, numbers, then texts whatever their letter case.
   */
  public static int compare(@Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return Boolean.compare(left != null, right != null);
    }
    if (left instanceof Number first && right instanceof Number second) {
      return Numbers.compare(first, second);
    }
    if (left instanceof Number || right instanceof Number) {
      return left instanceof Number ? -1 : 1;
    }
    return left.toString().compareToIgnoreCase(right.toString());
  }

  public static String describe(Object value) {
    if (value instanceof Number number) {
      return "the number " + Numbers.toText(number);
    }
    return value instanceof String ? "the text \"" + value + "\"" : "the logical value " + value;
  }

  private static QuboidException mismatch(String wanted, Object value) {
    return QuboidException.invalid(wanted + " is needed here, not " + describe(value) + ".");
  }
}
