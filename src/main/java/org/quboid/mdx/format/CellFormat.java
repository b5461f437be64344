package org.quboid.mdx.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;

/**
 * Writes numbers, dates and texts as a format string says, in one locale. Any thread may use it.
 */
public final class CellFormat {
  private static final int LONGEST = 1000;
  private static final int DEFAULT_DIGITS = 3;
  private static final int POSITIVE = 0;
  private static final int NEGATIVE = 1;
  private static final int ZERO = 2;
  private static final int EMPTY = 3;

  private final String text;
  private final Locale locale;
  private final NumberFormat usual;
  private final List<Section> sections;
  private final DateSection forDates;
  private final TextSection forTexts;

  public CellFormat(String text, Locale locale) {
    if (text.length() > LONGEST) {
      throw QuboidException.invalid("A format string may have " + LONGEST + " characters at most.");
    }
    this.text = text;
    this.locale = locale;
    this.usual = NumberFormat.getNumberInstance(locale);
    if (NamedFormats.showsAllDigits(text)) {
      usual.setGroupingUsed(false);
      usual.setMaximumFractionDigits(LONGEST);
    }
    List<List<Mark>> parts = Mark.sections(NamedFormats.pattern(text, locale));
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    this.sections = parts.stream().map(marks -> new Section(marks, symbols)).toList();
    this.forDates =
        new DateSection(parts.get(POSITIVE), NamedFormats.localDate(text, locale), locale);
    this.forTexts = new TextSection(parts.get(POSITIVE), locale);
  }

  /** Returns the format string as it was given. */
  public String text() {
    return text;
  }

  /** Writes a Number, a LocalDateTime, a String, a Boolean or the empty value. It never fails. */
  public String format(@Nullable Object value) {
    if (value == null) {
      if (isForTexts() && has(NEGATIVE)) {
        return sections.get(NEGATIVE).write(BigDecimal.ZERO);
      }
      return has(EMPTY) ? sections.get(EMPTY).write(BigDecimal.ZERO) : "";
    }
    if (value instanceof LocalDateTime date) {
      return sections.get(POSITIVE).hasDigits() ? number(Dates.serial(date)) : forDates.write(date);
    }
    if (value instanceof Number number) {
      return isForTexts() ? forTexts.write(unformatted(number)) : numberOrDate(number);
    }
    if (value instanceof Boolean logical && NamedFormats.isLogical(text)) {
      return number(logical ? 1 : 0);
    }
    return isForTexts() ? forTexts.write(value.toString()) : value.toString();
  }

  private boolean isForTexts() {
    return !sections.get(POSITIVE).hasDigits() && forTexts.applies();
  }

  private String numberOrDate(Number number) {
    if (sections.size() == 1 && !sections.get(POSITIVE).hasDigits() && forDates.isOnlyForDates()) {
      return Dates.ofSerial(number).map(forDates::write).orElseGet(() -> unformatted(number));
    }
    return number(number);
  }

  private String number(Number number) {
    if (!Numbers.isExact(number) && !Double.isFinite(number.doubleValue())) {
      return notFinite(number.doubleValue());
    }
    BigDecimal decimal = Numbers.toDecimal(Quotients.settled(number));
    BigDecimal size = decimal.abs();
    boolean negative = decimal.signum() < 0;
    if (negative && has(NEGATIVE)) {
      if (!sections.get(NEGATIVE).showsAsZero(size)) {
        return sections.get(NEGATIVE).write(size);
      }
      return number(BigDecimal.ZERO);
    }
    if (decimal.signum() == 0 && has(ZERO)) {
      return sections.get(ZERO).write(size);
    }
    if (!has(POSITIVE)) {
      return unformatted(number);
    }
    Section section = sections.get(POSITIVE);
    return signed(negative && !section.showsAsZero(size), section.write(size));
  }

  private String notFinite(double number) {
    if (!has(POSITIVE) || Double.isNaN(number)) {
      return unformatted(number);
    }
    return number < 0 && has(NEGATIVE)
        ? sections.get(NEGATIVE).writeInfinity()
        : signed(number < 0, sections.get(POSITIVE).writeInfinity());
  }

  /** Clients look for the bar of {@code |-5|style=red} in the first place. */
  private static String signed(boolean negative, String size) {
    if (!negative) {
      return size;
    }
    return size.startsWith("|") ? "|-" + size.substring(1) : "-" + size;
  }

  private boolean has(int section) {
    return section < sections.size() && !sections.get(section).isBlank();
  }

  /** Shows three decimals, and three digits of a number so small that it would then show as 0. */
  private String unformatted(Number number) {
    double size = Math.abs(number.doubleValue());
    if (size > 0 && size <= 0.0005 && !NamedFormats.showsAllDigits(text)) {
      BigDecimal digits =
          Numbers.toDecimal(number).round(new MathContext(DEFAULT_DIGITS, RoundingMode.HALF_EVEN));
      NumberFormat longer = NumberFormat.getNumberInstance(locale);
      longer.setMaximumFractionDigits(digits.scale());
      return longer.format(digits);
    }
    // A whole number is written many times faster as a long.
    Number plain = size == 0 ? BigDecimal.ZERO : number;
    if (plain instanceof BigDecimal decimal && decimal.scale() == 0 && size < 1e18) {
      plain = decimal.longValue();
    }
    synchronized (usual) {
      return usual.format(plain);
    }
  }
}
