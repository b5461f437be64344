package org.quboid.catalog;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;

/** A period of the Gregorian calendar. A week's {@code number} is its own, and no day's. */
record TimeSpan(Unit unit, int year, int number, int day) {
  private static final String ZONE = "(?:Z|[+-]\\d\\d:\\d\\d)?";
  private static final String DATE = "(\\d{4})[-M](\\d\\d)[-D](\\d\\d)";
  private static final Pattern REFERENCE =
      Pattern.compile("https?://reference\\.data\\.gov\\.uk/(?:id|doc)/([a-z-]+)/(.+)");
  private static final Pattern INTERVAL =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)T00:00:00Z?/(P\\d{1,4}[YMD])");

  /** The coarsest first. */
  enum Unit {
    YEAR("Year", "(\\d{4})(?:-A1)?" + ZONE),
    HALF("Half", "(\\d{4})[-_ ]?[HS]([12])"),
    QUARTER("Quarter", "(\\d{4})[-_ ]?Q([1-4])"),
    MONTH("Month", "(\\d{4})(?:-M?|M)(0[1-9]|1[0-2])" + ZONE),
    WEEK("Week", "(\\d{4})[-_ ]?W([0-4]?\\d|5[0-3])"),
    DAY("Day", "(\\d{4})[-M]?(\\d\\d)[-D]?(\\d\\d)" + ZONE),
    INSTANT("Instant", DATE + "[T ]\\d\\d:\\d\\d.*");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    private final Pattern form;

    Unit(String title, String form) {
      this.title = title;
      this.form = Pattern.compile(form);
    }

    String title() {
      return title;
    }
  }

  /** Reads a literal, an IRI of the reference time service, or an IRI that ends in a period. */
  static Optional<TimeSpan> of(Node term) {
    Matcher reference = REFERENCE.matcher(term.isURI() ? term.getURI() : "");
    if (!reference.matches()) {
      return term.isBlank() ? Optional.empty() : parse(Names.local(term).strip());
    }
    return reference.group(1).startsWith("government")
        ? Optional.empty()
        : parse(caption(term).orElseThrow());
  }

  /** Returns a text for an IRI of the reference time service, which the data seldom labels. */
  static Optional<String> caption(Node term) {
    Matcher reference = REFERENCE.matcher(term.isURI() ? term.getURI() : "");
    if (!reference.matches()) {
      return Optional.empty();
    }
    Matcher interval = INTERVAL.matcher(reference.group(2));
    try {
      return Optional.of(
          interval.matches()
              ? interval(LocalDate.parse(interval.group(1)), Period.parse(interval.group(2)))
              : reference.group(2).replace("/P", " for P").replace('/', ' '));
    } catch (DateTimeException noDate) {
      return Optional.of(reference.group(2));
    }
  }

  /** Returns the period of a coarser unit that holds it. */
  TimeSpan within(Unit coarser) {
    int month =
        switch (unit) {
          case HALF -> number * 6;
          case QUARTER -> number * 3;
          default -> number;
        };
    return switch (coarser) {
      case YEAR -> new TimeSpan(coarser, year, 0, 0);
      case HALF -> new TimeSpan(coarser, year, (month + 5) / 6, 0);
      case QUARTER -> new TimeSpan(coarser, year, (month + 2) / 3, 0);
      case MONTH, WEEK -> new TimeSpan(coarser, year, number, 0);
      case DAY, INSTANT -> new TimeSpan(coarser, year, number, day);
    };
  }

  /** Writes it as ISO 8601 and SDMX do. */
  String text() {
    return String.format(Locale.ROOT, "%04d", year)
        + switch (unit) {
          case YEAR -> "";
          case HALF -> "-H" + number;
          case QUARTER -> "-Q" + number;
          case MONTH -> String.format(Locale.ROOT, "-%02d", number);
          case WEEK -> String.format(Locale.ROOT, "-W%02d", number);
          case DAY, INSTANT -> String.format(Locale.ROOT, "-%02d-%02d", number, day);
        };
  }

  private static String interval(LocalDate start, Period length) {
    TimeSpan first =
        new TimeSpan(Unit.DAY, start.getYear(), start.getMonthValue(), start.getDayOfMonth());
    LocalDate last = start.plus(length).minusDays(1);
    long months =
        start.getDayOfMonth() == 1 && start.plus(length).getDayOfMonth() == 1
            ? length.toTotalMonths()
            : 0;
    Unit unit = Map.of(1L, Unit.MONTH, 3L, Unit.QUARTER, 6L, Unit.HALF, 12L, Unit.YEAR).get(months);
    if (unit != null && (start.getMonthValue() - 1) % months == 0) {
      return first.within(unit).text();
    }
    if (months > 0 && months % 12 == 0 && start.getMonthValue() == 1) {
      return start.getYear() + "-" + last.getYear();
    }
    return ChronoUnit.DAYS.between(start, last) == 0 ? first.text() : start + " to " + last;
  }

  private static Optional<TimeSpan> parse(String text) {
    for (Unit unit : Unit.values()) {
      Matcher parts = unit.form.matcher(text);
      if (parts.matches()) {
        IntUnaryOperator part =
            group -> group > parts.groupCount() ? 0 : Integer.parseInt(parts.group(group));
        TimeSpan span =
            new TimeSpan(unit, part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3));
        return Optional.of(span)
            .filter(
                unused ->
                    parts.groupCount() < 3
                        || (span.number() >= 1
                            && span.number() <= 12
                            && span.day() >= 1
                            && span.day() <= 31));
      }
    }
    return Optional.empty();
  }
}
