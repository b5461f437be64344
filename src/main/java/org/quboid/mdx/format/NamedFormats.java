package org.quboid.mdx.format;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What the names of formats, such as Currency and Long Date, stand for. */
final class NamedFormats {
  private static final Map<String, String> LOGICAL =
      Map.of(
          "yes/no", "\"Yes\";\"Yes\";\"No\";\"No\"",
          "true/false", "\"True\";\"True\";\"False\";\"False\"",
          "on/off", "\"On\";\"On\";\"Off\";\"Off\"");

  private NamedFormats() {}

  /** Returns the pattern that a name stands for. What is no name is a pattern already. */
  static String pattern(String format, Locale locale) {
    return switch (name(format)) {
      case "", "general", "general number", "general date", "c" -> "";
      case "standard" -> "#,##0";
      case "fixed" -> "0";
      case "percent" -> "0.00%";
      case "scientific" -> "0.00e+00";
      case "currency" -> currency(locale);
      case "long date" -> "dddd, mmmm dd, yyyy";
      case "medium date" -> "dd-mmm-yy";
      case "short date" -> "m/d/yy";
      case "long time" -> "h:mm:ss AM/PM";
      case "medium time" -> "h:mm AM/PM";
      case "short time" -> "hh:mm";
      default -> LOGICAL.getOrDefault(name(format), format);
    };
  }

  /** Returns the locale's own way to write a date, where it takes the place of the pattern. */
  static Optional<DateTimeFormatter> localDate(String format, Locale locale) {
    boolean american = Dates.isAmerican(locale);
    DateTimeFormatter local =
        switch (name(format)) {
          case "general date", "c" -> general(locale);
          case "long date" -> american ? null : DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL);
          case "short date" ->
              american ? null : DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT);
          case "long time" ->
              american ? null : DateTimeFormatter.ofLocalizedTime(FormatStyle.MEDIUM);
          default -> null;
        };
    return Optional.ofNullable(local).map(formatter -> formatter.withLocale(locale));
  }

  static DateTimeFormatter general(Locale locale) {
    return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT, FormatStyle.MEDIUM)
        .withLocale(locale);
  }

  static boolean isLogical(String format) {
    return LOGICAL.containsKey(name(format));
  }

  static boolean showsAllDigits(String format) {
    return name(format).equals("general");
  }

  private static String currency(Locale locale) {
    boolean signLast =
        NumberFormat.getCurrencyInstance(locale) instanceof DecimalFormat local
            && local.getPositivePrefix().isEmpty();
    String amount = signLast ? "#,##0.00\u00A0¤" : "¤#,##0.00";
    return amount + ";(" + amount + ")";
  }

  private static String name(String format) {
    return format.strip().toLowerCase(Locale.ROOT);
  }
}
