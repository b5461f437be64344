package org.quboid.mdx.function;

import java.time.LocalDateTime;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.format.Dates;

/**
 * Pivot clients search captions as Analysis Services does, whatever their letter case. They reach
 * them by properties that Mondrian lacks, so every other text keeps Mondrian's exact comparison.
 */
final class Captions {
  private static final Set<String> PROPERTIES =
      Set.of("Member_Caption", "MemberValue", "Member_Value");
  private static final Set<String> PARTS =
      Set.of("Left", "Right", "Mid", "Trim", "LTrim", "RTrim", "CStr");

  private Captions() {}

  /** Whether an argument is a caption, or a part of one. */
  static boolean areAmong(Arguments arguments) {
    return IntStream.range(0, arguments.size())
        .mapToObj(arguments::expression)
        .anyMatch(Captions::is);
  }

  /** Whether a date meets the caption of a member that has none, as All does in a date filter. */
  static boolean isNoDate(
      Arguments arguments, int index, @Nullable Object value, @Nullable Object other) {
    return other instanceof LocalDateTime
        && value instanceof String text
        && is(arguments.expression(index))
        && Dates.parse(text, arguments.locale()).isEmpty();
  }

  private static boolean is(Expression text) {
    return text instanceof Call call
        && (PROPERTIES.contains(call.name())
            || (PARTS.contains(call.name()) && is(call.operands().get(0))));
  }

  /**
   * Returns a value as it is compared with another. A year is a number, which clients send as a
   * text.
   */
  static @Nullable Object comparable(@Nullable Object value, @Nullable Object other) {
    if (value instanceof String text) {
      Number number = other instanceof Number ? Numbers.parse(text) : null;
      return number != null ? number : other instanceof LocalDateTime ? text : folded(text);
    }
    return value instanceof Number && other instanceof String text && Numbers.parse(text) == null
        ? Values.toText(value)
        : value;
  }

  /** Returns a text without letter case. Each character keeps its position. */
  static String folded(String text) {
    char[] characters = text.toCharArray();
    for (int position = 0; position < characters.length; position++) {
      characters[position] = Character.toLowerCase(Character.toUpperCase(characters[position]));
    }
    return new String(characters);
  }
}
