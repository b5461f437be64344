package org.quboid.mdx.eval;

import java.time.LocalDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.format.Dates;

/** Checks and compares the values of cells. Null is the empty value. */
public final class Values {
  private static final int MOST_DIGITS = 1000;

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

  /** Zero and the empty value are false. An attribute has a flag as the text "true" or "false". */
  public static boolean logical(@Nullable Object value) {
    if ("true".equals(value) || "false".equals(value)) {
      return "true".equals(value);
    }
    if (value instanceof String || value instanceof LocalDateTime) {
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
      int order = Numbers.compare(first, second);
      // NaN comes just before infinity, as in Mondrian.
      return isTop(first) && isTop(second) ? -order : order;
    }
    if (left instanceof LocalDateTime first && right instanceof LocalDateTime second) {
      return first.compareTo(second);
    }
    if (left instanceof Number || right instanceof Number) {
      return left instanceof Number ? -1 : 1;
    }
    return toText(left).compareToIgnoreCase(toText(right));
  }

  private static boolean isTop(Number number) {
    return !Numbers.isExact(number)
        && (Double.isNaN(number.doubleValue()) || number.doubleValue() == Double.POSITIVE_INFINITY);
  }

  /** Writes any value in a form that is the same in every locale. */
  public static String toText(Object value) {
    if (value instanceof Number number) {
      return Numbers.toText(number);
    }
    return value instanceof LocalDateTime date ? Dates.toText(date) : value.toString();
  }

  /** Reads any value as a number: a date as its serial number, and true as 1. */
  public static Number toNumber(Object value) {
    if (value instanceof Number number) {
      return number;
    }
    if (value instanceof LocalDateTime date) {
      return Dates.serial(date);
    }
    if (value instanceof Boolean logical) {
      return logical ? 1 : 0;
    }
    String text = value.toString();
    Number number = text.length() > MOST_DIGITS ? null : Numbers.parse(text);
    if (number == null) {
      throw mismatch("A number", value);
    }
    return number;
  }

  /** Reads a date, a text or a serial number as a date. */
  public static LocalDateTime toDate(Object value, Locale locale) {
    if (value instanceof LocalDateTime date) {
      return date;
    }
    return (value instanceof Number serial
            ? Dates.ofSerial(serial)
            : Dates.parse(value.toString(), locale))
        .orElseThrow(() -> mismatch("A date", value));
  }

  public static String describe(Object value) {
    if (value instanceof Number number) {
      return "the number " + Numbers.toText(number);
    }
    if (value instanceof LocalDateTime date) {
      return "the date " + Dates.toText(date);
    }
    return value instanceof String ? "the text \"" + value + "\"" : "the logical value " + value;
  }

  private static QuboidException mismatch(String wanted, Object value) {
    return QuboidException.invalid(wanted + " is needed here, not " + describe(value) + ".");
  }
}
