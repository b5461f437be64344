package org.quboid.driver.jdbc;

import java.math.BigDecimal;
import java.util.Locale;
import org.olap4j.OlapException;
import org.quboid.cube.Numbers;

/** Converts a column's value to the class that a caller asks for. */
final class Conversions {
  private Conversions() {}

  static <T> T convert(Object value, Class<T> type) throws OlapException {
    if (value instanceof Column.Captioned text) {
      boolean wantsNamed = type != Object.class && type.isInstance(text.named());
      return convert(wantsNamed ? text.named() : text.caption(), type);
    }
    try {
      return type.cast(type.isInstance(value) ? value : converted(value, type));
    } catch (ArithmeticException | NumberFormatException | ClassCastException failure) {
      throw SqlState.NOT_CONVERTIBLE.error(
          "The value '" + text(value) + "' cannot be read as " + type.getSimpleName() + ".");
    }
  }

  private static Object converted(Object value, Class<?> type) {
    if (type == String.class) {
      return text(value);
    } else if (type == BigDecimal.class) {
      return decimal(value);
    } else if (type == Double.class) {
      return decimal(value).doubleValue();
    } else if (type == Float.class) {
      return value instanceof Number number ? number.floatValue() : decimal(value).floatValue();
    } else if (type == Long.class) {
      return decimal(value).toBigInteger().longValueExact();
    } else if (type == Integer.class) {
      return decimal(value).toBigInteger().intValueExact();
    } else if (type == Short.class) {
      return decimal(value).toBigInteger().shortValueExact();
    } else if (type == Byte.class) {
      return decimal(value).toBigInteger().byteValueExact();
    } else if (type == Boolean.class) {
      return switch (text(value).toLowerCase(Locale.ROOT)) {
        case "true" -> true;
        case "false" -> false;
        default -> decimal(value).signum() != 0;
      };
    }
    return value;
  }

  private static String text(Object value) {
    return value instanceof Number number ? Numbers.toText(number) : value.toString();
  }

  private static BigDecimal decimal(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? BigDecimal.ONE : BigDecimal.ZERO;
    }
    Number number = value instanceof Number given ? given : Numbers.parse(value.toString());
    if (number == null) {
      throw new NumberFormatException();
    }
    return Numbers.toDecimal(number);
  }
}
