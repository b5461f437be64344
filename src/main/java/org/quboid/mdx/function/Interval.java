package org.quboid.mdx.function;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalUnit;
import java.time.temporal.WeekFields;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.format.Dates;

/** The units of DateAdd, DateDiff and DatePart. */
enum Interval {
  YEAR("yyyy", ChronoUnit.YEARS),
  QUARTER("q", IsoFields.QUARTER_YEARS),
  MONTH("m", ChronoUnit.MONTHS),
  DAY_OF_YEAR("y", ChronoUnit.DAYS),
  DAY("d", ChronoUnit.DAYS),
  WEEKDAY("w", ChronoUnit.DAYS),
  WEEK("ww", ChronoUnit.WEEKS),
  HOUR("h", ChronoUnit.HOURS),
  MINUTE("n", ChronoUnit.MINUTES),
  SECOND("s", ChronoUnit.SECONDS);

  /** More than lie between any two dates. */
  private static final double MOST_SECONDS = 4e11;

  private final String code;

  @SuppressWarnings("ImmutableEnumChecker") // Every unit of java.time is immutable.
  private final TemporalUnit unit;

  Interval(String code, TemporalUnit unit) {
    this.code = code;
    this.unit = unit;
  }

  static Interval of(String code) {
    for (Interval interval : values()) {
      if (interval.code.equalsIgnoreCase(code)) {
        return interval;
      }
    }
    String codes =
        Stream.of(values()).map(interval -> interval.code).collect(Collectors.joining(", "));
    throw QuboidException.invalid(
        "There is no interval \"" + code + "\". There are: " + codes + ".");
  }

  /** Moves a date. A fraction goes that far between the two nearest whole steps. */
  LocalDateTime add(LocalDateTime date, double count) {
    if (Math.abs(count) * unit.getDuration().toSeconds() < MOST_SECONDS) {
      long steps = (long) Math.floor(count);
      LocalDateTime before = date.plus(steps, unit);
      long step = Duration.between(before, date.plus(steps + 1, unit)).toSeconds();
      LocalDateTime moved = before.plusSeconds(Math.round((count - steps) * step));
      if (Dates.isInRange(moved)) {
        return moved;
      }
    }
    throw QuboidException.invalid("A date must lie in the years 1 to 9999.");
  }

  /** Counts the beginnings of this interval between two dates; for WEEKDAY, the whole weeks. */
  long between(LocalDateTime from, LocalDateTime to, WeekFields weeks) {
    long count = unit.between(start(from, weeks), start(to, weeks));
    return this == WEEKDAY ? count / 7 : count;
  }

  int part(LocalDateTime date, WeekFields weeks) {
    return switch (this) {
      case YEAR -> date.getYear();
      case QUARTER -> date.get(IsoFields.QUARTER_OF_YEAR);
      case MONTH -> date.getMonthValue();
      case DAY_OF_YEAR -> date.getDayOfYear();
      case DAY -> date.getDayOfMonth();
      case WEEKDAY -> date.get(weeks.dayOfWeek());
      case WEEK -> date.get(weeks.weekOfWeekBasedYear());
      case HOUR -> date.getHour();
      case MINUTE -> date.getMinute();
      case SECOND -> date.getSecond();
    };
  }

  private LocalDateTime start(LocalDateTime date, WeekFields weeks) {
    LocalDateTime day = date.truncatedTo(ChronoUnit.DAYS);
    return switch (this) {
      case YEAR -> day.withDayOfYear(1);
      case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
      case MONTH -> day.withDayOfMonth(1);
      case WEEK -> day.with(weeks.dayOfWeek(), 1);
      case DAY_OF_YEAR, DAY, WEEKDAY, HOUR, MINUTE, SECOND -> date.truncatedTo(unit);
    };
  }
}
