package org.quboid.mdx.function;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.eval.Values;

/**
 * The evaluated arguments of a {@link Strict} function. None is empty, but some may be left out.
 */
final class Given {
  private final List<@Nullable Object> values;
  private final Arguments arguments;

  Given(List<@Nullable Object> values, Arguments arguments) {
    this.values = values;
    this.arguments = arguments;
  }

  Run run() {
    return arguments.run();
  }

  Locale locale() {
    return arguments.locale();
  }

  boolean hasCaption() {
    return Captions.areAmong(arguments);
  }

  boolean has(int index) {
    return index < values.size() && values.get(index) != null;
  }

  Object value(int index) {
    return Objects.requireNonNull(values.get(index));
  }

  /** Returns any value as a text. */
  String text(int index) {
    return Values.toText(value(index));
  }

  Number number(int index) {
    return Values.toNumber(value(index));
  }

  double real(int index) {
    return number(index).doubleValue();
  }

  double real(int index, double otherwise) {
    return has(index) ? real(index) : otherwise;
  }

  /** Returns a number without its fraction. */
  int whole(int index) {
    return whole(index, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  int whole(int index, int least, int most) {
    double number = real(index);
    if (Double.isNaN(number) || (long) number < least || (long) number > most) {
      throw QuboidException.invalid(
          String.format(
              Locale.ROOT,
              "Argument %d must be from %,d to %,d, not %s.",
              index + 1,
              least,
              most,
              text(index)));
    }
    return (int) number;
  }

  int whole(int index, int least, int most, int otherwise) {
    return has(index) ? whole(index, least, most) : otherwise;
  }

  /** What is left out is false. */
  boolean logical(int index) {
    return has(index) && Values.logical(value(index));
  }

  LocalDateTime date(int index) {
    return Values.toDate(value(index), locale());
  }
}
