package org.quboid.cube;

import org.jspecify.annotations.Nullable;

/**
 * A label, an attribute's value or a constant in a query.
 *
 * @param language a lower-case language tag, or empty
 * @param number what the text stands for, if it is typed as a number
 */
public record Literal(String text, String language, @Nullable Number number) {
  public static Literal of(String text) {
    return new Literal(text, "", null);
  }

  public static Literal of(Number number) {
    return new Literal(Numbers.toText(number), "", number);
  }

  /** Returns the number if there is one, else the text. */
  public Object value() {
    return number == null ? text : number;
  }
}
