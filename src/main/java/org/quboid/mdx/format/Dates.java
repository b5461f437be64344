package org.quboid.mdx.format;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quboid.cube.Numbers;

/** Turns dates into texts and serial numbers, and back. Years run from 1 to 9999. */
public final class Dates {
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LONGEST_TEXT = 80;
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:^|T|,? +)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?\\h*([AP]M)?(?:Z|[+-]\\d\\d:\\d\\d)?$");
  private static final Pattern SEPARATORS = Pattern.compile("[-/., ]+");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");

  private Dates() {}

  /** Returns the days since 30 December 1899, as spreadsheets count them. */
  public static Number serial(LocalDateTime date) {
    return Numbers.divide(Duration.between(DAY_ZERO, date).toSeconds(), SECONDS_A_DAY);
  }

  /** Returns the date of a serial number, to the second, or nothing if that is out of range. */
  public static Optional<LocalDateTime> ofSerial(Number serial) {
    double days = serial.doubleValue();
    return Math.abs(days) < 4e6
        ? Optional.of(DAY_ZERO.plusSeconds(Math.round(days * SECONDS_A_DAY)))
            .filter(Dates::isInRange)
        : Optional.empty();
  }

  public static boolean isInRange(LocalDateTime date) {
    return date.getYear() >= 1 && date.getYear() <= 9999;
  }

  /** Writes a date as ISO 8601 does, with its time. */
  public static String toText(LocalDateTime date) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date);
  }

  /** Reads a date, a time or both. A time alone is on 1 January 1970, and a zone is ignored. */
  public static Optional<LocalDateTime> parse(String given, Locale locale) {
    String text = given.strip();
    if (text.isEmpty() || text.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    try {
      Matcher clock = TIME.matcher(text);
      boolean timed = clock.find();
      LocalTime time = timed ? time(clock) : LocalTime.MIDNIGHT;
      String day = timed ? text.substring(0, clock.start()) : text;
      return (day.isEmpty() ? Optional.of(LocalDate.EPOCH) : day(day, locale))
          .map(time::atDate)
          .filter(Dates::isInRange);
    } catch (DateTimeException noSuchDate) {
      return Optional.empty();
    }
  }

  /** Whether the locale writes dates as the named formats of VBA do. */
  static boolean isAmerican(Locale locale) {
    return Set.of("en", "").contains(locale.getLanguage())
        && Set.of("US", "").contains(locale.getCountry());
  }

  static String shortPattern(Locale locale) {
    return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
        FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
  }

  private static LocalTime time(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(4) != null && hour <= 12) {
      hour = hour % 12 + (clock.group(4).equalsIgnoreCase("PM") ? 12 : 0);
    }
    int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    return LocalTime.of(hour, Integer.parseInt(clock.group(2)), second);
  }

  private static Optional<LocalDate> day(String text, Locale locale) {
    List<String> parts = SEPARATORS.splitAsStream(text).toList();
    if (parts.size() != 3) {
      return Optional.empty();
    }
    boolean yearFirst = isNumber(parts.get(0)) && parts.get(0).length() == 4;
    boolean monthFirst =
        !isNumber(parts.get(0))
            || (!yearFirst
                && isNumber(parts.get(1))
                && (isAmerican(locale) || shortPattern(locale).startsWith("M")));
    String year = parts.get(yearFirst ? 0 : 2);
    String day = parts.get(yearFirst ? 2 : monthFirst ? 1 : 0);
    if (!isNumber(year) || !isNumber(day)) {
      return Optional.empty();
    }
    int number = Integer.parseInt(year);
    int fullYear = year.length() > 2 ? number : number + (number < 30 ? 2000 : 1900);
    return month(parts.get(monthFirst ? 0 : 1), locale)
        .map(month -> LocalDate.of(fullYear, month, Integer.parseInt(day)));
  }

  private static Optional<Month> month(String word, Locale locale) {
    if (isNumber(word)) {
      return Optional.of(Month.of(Integer.parseInt(word)));
    }
    for (Locale language : List.of(locale, Locale.ENGLISH)) {
      for (Month month : Month.values()) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          if (month.getDisplayName(style, language).replace(".", "").equalsIgnoreCase(word)) {
            return Optional.of(month);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isNumber(String word) {
    return DIGITS.matcher(word).matches();
  }
}
