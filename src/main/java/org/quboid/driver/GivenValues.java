package org.quboid.driver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapException;
import org.olap4j.metadata.Member;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.mdx.MdxQuery;
import org.quboid.mdx.eval.Category;

/** Turns what a program gives for a parameter into a value of MDX. */
final class GivenValues {
  private GivenValues() {}

  /** A member goes by its unique name, which outlasts a refresh and serves another connection. */
  static @Nullable Object of(@Nullable Object value, MdxQuery.Parameter parameter)
      throws OlapException {
    Collection<?> items =
        value instanceof Object[] array
            ? Arrays.asList(array)
            : value instanceof Collection<?> many ? many : null;
    if (items == null) {
      return value == null ? null : single(value, parameter);
    }
    List<String> names = new ArrayList<>();
    for (Object item : items) {
      if (!(item instanceof Member || item instanceof String)) {
        throw unfit(parameter, "a set that holds anything but members and their names");
      }
      names.add(item instanceof Member member ? member.getUniqueName() : item.toString());
    }
    if (parameter.category() == Category.SET) {
      return names;
    }
    if (parameter.category() != Category.VALUE && parameter.category() != Category.TEXT) {
      throw unfit(parameter, "a set");
    }
    return "{" + String.join(", ", names) + "}";
  }

  private static Object single(Object value, MdxQuery.Parameter parameter) throws OlapException {
    if (value instanceof Member member) {
      return member.getUniqueName();
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof CharSequence || value instanceof Character) {
      return value.toString();
    } else if (value instanceof Boolean || value instanceof LocalDateTime) {
      return value;
    } else if (value instanceof LocalDate day) {
      return day.atStartOfDay();
    } else if (value instanceof java.sql.Date day) {
      return day.toLocalDate().atStartOfDay();
    } else if (value instanceof Timestamp time) {
      return time.toLocalDateTime();
    }
    throw unfit(parameter, "a " + value.getClass().getName());
  }

  private static Number number(Number number) {
    if (number instanceof BigDecimal) {
      return number;
    }
    if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    if (number instanceof Long
        || number instanceof Integer
        || number instanceof Short
        || number instanceof Byte) {
      return BigDecimal.valueOf(number.longValue());
    }
    // A float of 0.1 is meant as 0.1, and not as the double that has its bits.
    return number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
  }

  private static OlapException unfit(MdxQuery.Parameter parameter, String what) {
    return SqlState.NOT_CONVERTIBLE.error(
        "The parameter " + parameter.name() + " cannot take " + what + ".");
  }
}
