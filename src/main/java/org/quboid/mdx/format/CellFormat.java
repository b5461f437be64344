package org.quboid.mdx.format;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;

/** Writes values as a format string says, in one locale. Any thread may use it. */
public final class CellFormat {
  private static final Map<String, String> NAMED =
      Map.of(
          "standard", "#,##0",
          "fixed", "0.00",
          "percent", "0.00%",
          "scientific", "0.00E+00",
          "currency", "¤#,##0.00;(¤#,##0.00)",
          "yes/no", "\"Yes\";\"Yes\";\"No\"",
          "true/false", "\"True\";\"True\";\"False\"",
          "on/off", "\"On\";\"On\";\"Off\"");
  private static final int DEFAULT_DIGITS = 3;
  private static final int POSITIVE = 0;
  private static final int NEGATIVE = 1;
  private static final int ZERO = 2;
  private static final int EMPTY = 3;

  private final String text;
  private final DecimalFormatSymbols symbols;
  private final List<Section> sections;
  private final boolean general;
  private final Section usual;

  public CellFormat(String text, Locale locale) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    this.text = text;
    this.symbols = DecimalFormatSymbols.getInstance(locale);
    this.general = name.equals("general number") || name.equals("general");
    this.usual = section("#,##0.", DEFAULT_DIGITS, symbols);
    String pattern = name.isEmpty() || general ? "" : NAMED.getOrDefault(name, text);
    this.sections =
        Mark.sections(pattern).stream().map(marks -> new Section(marks, symbols)).toList();
    if (sections.get(POSITIVE).isForDates()) {
      throw QuboidException.unsupported(
          "The format \"" + text + "\" has no digit, and formats of dates are not supported yet.");
    }
  }

  /** Returns the format string as it was given. */
  public String text() {
    return text;
  }

  public String format(@Nullable Object value) {
    if (value == null) {
      return has(EMPTY) ? sections.get(EMPTY).write(BigDecimal.ZERO) : "";
    }
    if (value instanceof Boolean logical && has(POSITIVE)) {
      return format(logical ? 1 : 0);
    }
    if (!(value instanceof Number number)
        || (!Numbers.isExact(number) && !Double.isFinite(number.doubleValue()))) {
      return value.toString();
    }
    BigDecimal decimal = Numbers.toDecimal(number);
    BigDecimal size = decimal.abs();
    if (decimal.signum() < 0 && has(NEGATIVE)) {
      return sections.get(NEGATIVE).write(size);
    }
    if (decimal.signum() == 0 && has(ZERO)) {
      return sections.get(ZERO).write(size);
    }
    Section section = has(POSITIVE) ? sections.get(POSITIVE) : unformatted(size);
    return (decimal.signum() < 0 && !section.showsAsZero(size) ? "-" : "") + section.write(size);
  }

  private boolean has(int section) {
    return section < sections.size() && !sections.get(section).isBlank();
  }

  /** Shows three decimals, and more of a number so small that they would hide it. */
  private Section unformatted(BigDecimal size) {
    if (general) {
      return section("0.", Math.max(0, size.scale()), symbols);
    }
    int leadingZeros = size.signum() == 0 ? 0 : size.scale() - size.precision();
    return leadingZeros > 0 ? section("#,##0.", DEFAULT_DIGITS + leadingZeros, symbols) : usual;
  }

  private static Section section(String whole, int decimals, DecimalFormatSymbols symbols) {
    return new Section(Mark.sections(whole + "#".repeat(decimals)).get(0), symbols);
  }
}
