package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.DATE;
import static org.quboid.mdx.function.Parameter.LOGICAL;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.WeekFields;
import java.util.function.ToIntFunction;

/** The functions of VBA for dates. A time without a date is on 1 January 1970. */
final class DatesAndTimes {
  private static final String WEEKS =
      " Then come the first day of a week, 1 for Sunday, and the first week of a year: 1 has 1 January, 2 four days, 3 seven.";

  private DatesAndTimes() {}

  static Family family() {
    Family family = new Family("Dates");
    Strict strict = new Strict(family);
    strict
        .function("Now")
        .date(
            "The moment at which the query began.",
            given -> given.run().now().truncatedTo(ChronoUnit.SECONDS));
    strict
        .function("Date")
        .date("The day on which the query began.", given -> day(given.run().now()));
    strict
        .function("Time")
        .date("The time of day at which the query began.", given -> time(given.run().now()));
    strict
        .function("Timer")
        .number(
            "The seconds from midnight to the query's beginning.",
            given -> given.run().now().toLocalTime().toNanoOfDay() / 1e9);
    strict
        .function("DateValue", DATE)
        .date("A date without its time.", given -> day(given.date(0)));
    strict.function("TimeValue", DATE).date("The time of a date.", given -> time(given.date(0)));
    strict
        .function("DateSerial", NUMBER, NUMBER, NUMBER)
        .date(
            "The date of a year, a month and a day. Too many months or days carry over.",
            DatesAndTimes::dateOf);
    strict
        .function("TimeSerial", NUMBER, NUMBER, NUMBER)
        .date(
            "The time of an hour, a minute and a second. Too many of them carry over.",
            given ->
                Interval.SECOND.add(
                    LocalDate.EPOCH.atStartOfDay(),
                    3600.0 * given.whole(0) + 60.0 * given.whole(1) + given.whole(2)));
    part(strict, "Year", "The year of a date.", LocalDateTime::getYear);
    part(strict, "Month", "The month of a date, from 1 to 12.", LocalDateTime::getMonthValue);
    part(strict, "Day", "The day of the month of a date.", LocalDateTime::getDayOfMonth);
    part(strict, "Hour", "The hour of a time, from 0 to 23.", LocalDateTime::getHour);
    part(strict, "Minute", "The minute of a time.", LocalDateTime::getMinute);
    part(strict, "Second", "The second of a time.", LocalDateTime::getSecond);
    strict
        .function("Weekday", DATE, NUMBER.optional())
        .whole(
            "The day of the week, from 1. Weeks begin on Sunday, or on the given day, 2 for Monday.",
            given -> Interval.WEEKDAY.part(given.date(0), weeks(given, 1)));
    strict
        .function("DateAdd", TEXT, NUMBER, DATE)
        .date(
            "A date moved by a number of intervals: yyyy, q, m, y, d, w, ww, h, n or s.",
            given -> Interval.of(given.text(0)).add(given.date(2), given.real(1)));
    strict
        .function("DateDiff", TEXT, DATE, DATE, NUMBER.optional(), NUMBER.optional())
        .whole(
            "How many intervals begin after one date and up to another." + WEEKS,
            given ->
                Interval.of(given.text(0)).between(given.date(1), given.date(2), weeks(given, 3)));
    strict
        .function("DatePart", TEXT, DATE, NUMBER.optional(), NUMBER.optional())
        .whole(
            "The number of the interval in which a date lies." + WEEKS,
            given -> Interval.of(given.text(0)).part(given.date(1), weeks(given, 2)));
    strict
        .function("MonthName", NUMBER, LOGICAL.optional())
        .text(
            "The name of a month; if the condition holds, its short name.",
            given -> Month.of(given.whole(0, 1, 12)).getDisplayName(style(given), given.locale()));
    strict
        .function("WeekdayName", NUMBER, LOGICAL.optional(), NUMBER.optional())
        .text(
            "The name, or the short name, of a day of the week as Weekday counts them.",
            given ->
                weeks(given, 2)
                    .getFirstDayOfWeek()
                    .plus(given.whole(0, 1, 7) - 1L)
                    .getDisplayName(style(given), given.locale()));
    return family;
  }

  private static void part(
      Strict strict, String name, String help, ToIntFunction<LocalDateTime> part) {
    strict.function(name, DATE).whole(help, given -> part.applyAsInt(given.date(0)));
  }

  private static LocalDateTime dateOf(Given given) {
    LocalDateTime year = LocalDate.of(given.whole(0, 1, 9999), 1, 1).atStartOfDay();
    return Interval.DAY.add(Interval.MONTH.add(year, given.whole(1) - 1.0), given.whole(2) - 1.0);
  }

  private static LocalDateTime day(LocalDateTime date) {
    return date.truncatedTo(ChronoUnit.DAYS);
  }

  private static LocalDateTime time(LocalDateTime date) {
    return date.truncatedTo(ChronoUnit.SECONDS).with(LocalDate.EPOCH);
  }

  private static TextStyle style(Given given) {
    return given.logical(1) ? TextStyle.SHORT : TextStyle.FULL;
  }

  /** Reads the first day of a week and, after it, the first week of a year. 0 asks the locale. */
  private static WeekFields weeks(Given given, int index) {
    WeekFields local = WeekFields.of(given.locale());
    int day = given.whole(index, 0, 7, 1);
    int week = given.whole(index + 1, 0, 3, 1);
    return WeekFields.of(
        day == 0 ? local.getFirstDayOfWeek() : DayOfWeek.SATURDAY.plus(day),
        week == 0 ? local.getMinimalDaysInFirstWeek() : 3 * week - 2);
  }
}
