package org.quboid.catalog;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.quboid.cube.Warning;

/** Finds periods that share days though no hierarchy nests them, such as rolling three years. */
final class OverlappingPeriods {
  private static final Pattern INTERVAL =
      Pattern.compile(".*/gregorian-interval/(\\d{4}-\\d\\d-\\d\\d)T00:00:00Z?/(P\\d{1,4}[YMD])");
  private static final Pattern GOVERNMENT =
      Pattern.compile(".*/government-(?:year|quarter)/(\\d{4})-\\d{4}(?:/Q([1-4]))?");

  /** {@code end} is the first day after it. */
  private record Stretch(Node value, LocalDate start, LocalDate end) {
    Stretch(Node value, LocalDate start, Period length) {
      this(value, start, start.plus(length));
    }
  }

  private OverlappingPeriods() {}

  static Optional<Warning> warning(Layout layout, LevelProfiler levels) {
    List<Tree> trees = layout.routes().stream().flatMap(route -> route.tree().stream()).toList();
    if (layout.settings().isNew() || layout.addsTotals()) {
      return Optional.empty();
    }
    List<Stretch> stretches =
        layout.routes().stream()
            .limit(1)
            .map(Outline.Route::bottom)
            .filter(bottom -> !bottom.declared())
            .map(bottom -> levels.mapping(bottom).members())
            .filter(
                members ->
                    !trees.isEmpty() || members.size() <= DimensionAssembler.LARGEST_READ_AT_ONCE)
            .flatMap(members -> members.terms().stream())
            .flatMap(value -> stretch(value).stream())
            .sorted(
                Comparator.comparing(Stretch::start)
                    .thenComparing(Stretch::end, Comparator.reverseOrder()))
            .toList();
    List<Stretch> open = new ArrayList<>();
    for (Stretch next : stretches) {
      open.removeIf(earlier -> !earlier.end().isAfter(next.start()));
      for (Stretch earlier : open) {
        if (trees.stream().noneMatch(tree -> nests(tree, earlier.value(), next.value()))) {
          return Optional.of(
              new Warning(
                  "overlapping-periods",
                  "In "
                      + layout.identity().name()
                      + ", periods such as "
                      + Finding.shown(earlier.value())
                      + " and "
                      + Finding.shown(next.value())
                      + " overlap, and a total adds them together."));
        }
      }
      open.add(next);
    }
    return Optional.empty();
  }

  private static boolean nests(Tree tree, Node outer, Node inner) {
    Set<Node> members = Set.of(tree.memberOf(inner));
    while (!members.isEmpty() && !members.contains(tree.memberOf(outer))) {
      members =
          members.stream()
              .flatMap(member -> tree.parentsOf(member).stream())
              .collect(Collectors.toSet());
    }
    return !members.isEmpty();
  }

  /** Only the reference time service is trusted: another code may just look like a period. */
  private static Optional<Stretch> stretch(Node value) {
    if (TimeSpan.caption(value).isEmpty()) {
      return Optional.empty();
    }
    Matcher interval = INTERVAL.matcher(value.getURI());
    Matcher government = GOVERNMENT.matcher(value.getURI());
    try {
      if (interval.matches()) {
        return Optional.of(
            new Stretch(
                value, LocalDate.parse(interval.group(1)), Period.parse(interval.group(2))));
      }
      if (government.matches()) {
        LocalDate april = LocalDate.of(Integer.parseInt(government.group(1)), 4, 1);
        return Optional.of(
            government.group(2) == null
                ? new Stretch(value, april, Period.ofYears(1))
                : months(value, april, 3, Integer.parseInt(government.group(2))));
      }
      return TimeSpan.of(value).flatMap(span -> stretch(value, span));
    } catch (DateTimeException noDate) {
      return Optional.empty();
    }
  }

  private static Optional<Stretch> stretch(Node value, TimeSpan span) {
    LocalDate january = LocalDate.of(span.year(), 1, 1);
    return switch (span.unit()) {
      case YEAR -> Optional.of(months(value, january, 12, 1));
      case HALF -> Optional.of(months(value, january, 6, span.number()));
      case QUARTER -> Optional.of(months(value, january, 3, span.number()));
      case MONTH -> Optional.of(months(value, january, 1, span.number()));
      // A week belongs to the year of its Thursday, so that day stands for it.
      case WEEK ->
          Optional.of(
              new Stretch(
                  value,
                  january.plusDays(3).with(DayOfWeek.THURSDAY).plusWeeks(span.number() - 1L),
                  Period.ofDays(1)));
      case DAY ->
          Optional.of(
              new Stretch(
                  value, LocalDate.of(span.year(), span.number(), span.day()), Period.ofDays(1)));
      case INSTANT -> Optional.empty();
    };
  }

  private static Stretch months(Node value, LocalDate first, int length, int number) {
    return new Stretch(value, first.plusMonths(length * (number - 1L)), Period.ofMonths(length));
  }
}
