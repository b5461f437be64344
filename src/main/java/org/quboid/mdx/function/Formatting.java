package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.DATE;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.quboid.mdx.format.CellFormat;

/** The functions that write a value in the connection's locale. */
final class Formatting {
  private static final int MOST_DECIMALS = 100;

  /** How VBA says yes, no, or as the locale has it. */
  private static final int YES = -1;

  private static final int NO = 0;
  private static final int AS_USUAL = -2;

  private Formatting() {}

  static Family family() {
    Family family = new Family("Conversion");
    family
        .function("Format", VALUE, TEXT.optional())
        .help("A value as a format string writes it.")
        .text(Formatting::format);
    Strict strict = new Strict(family);
    strict
        .function("CurrentDateString", TEXT)
        .text(
            "The moment at which the query began, as a format string writes it.",
            given -> new CellFormat(given.text(0), given.locale()).format(given.run().now()));
    strict
        .function("FormatDateTime", DATE, NUMBER.optional())
        .text(
            "A date and its time; with 1 a long date, 2 a short date, 3 a long time, 4 a short time.",
            Formatting::date);
    number(strict, "FormatNumber", "A number", NumberFormat::getNumberInstance);
    number(strict, "FormatCurrency", "An amount of money", NumberFormat::getCurrencyInstance);
    number(strict, "FormatPercent", "A percentage", NumberFormat::getPercentInstance);
    return family;
  }

  private static String format(Arguments arguments) {
    Object value = arguments.value(0);
    String format = arguments.has(1) ? Objects.toString(arguments.text(1), "") : "";
    return new CellFormat(format, arguments.locale()).format(value);
  }

  private static void number(
      Strict strict, String name, String what, Function<Locale, NumberFormat> usual) {
    Parameter option = NUMBER.optional();
    strict
        .function(name, VALUE, option, option, option, option)
        .text(
            what
                + " with some decimals. Then -1 or 0 turns on or off: a leading zero, brackets for a minus, grouping.",
            given -> number(given, (DecimalFormat) usual.apply(given.locale())));
  }

  private static String number(Given given, DecimalFormat format) {
    int decimals = given.whole(1, -1, MOST_DECIMALS, -1);
    if (decimals >= 0) {
      format.setMinimumFractionDigits(decimals);
      format.setMaximumFractionDigits(decimals);
    }
    if (option(given, 2) == NO) {
      format.setMinimumIntegerDigits(0);
    }
    if (option(given, 3) == YES) {
      format.setNegativePrefix("(" + format.getPositivePrefix());
      format.setNegativeSuffix(format.getPositiveSuffix() + ")");
    }
    format.setGroupingUsed(option(given, 4) != NO);
    // A locale without a country has no currency.
    return format.format(given.number(0)).replace('¤', '$');
  }

  private static int option(Given given, int index) {
    int option = given.whole(index, AS_USUAL, 1, AS_USUAL);
    return option == 1 ? YES : option;
  }

  private static String date(Given given) {
    DateTimeFormatter format =
        switch (given.whole(1, 0, 4, 0)) {
          case 1 -> DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);
          case 2 -> DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT);
          case 3 -> DateTimeFormatter.ofLocalizedTime(FormatStyle.LONG);
          case 4 -> DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT);
          default -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM);
        };
    return format.withLocale(given.locale()).format(given.date(0).atZone(ZoneId.systemDefault()));
  }
}
