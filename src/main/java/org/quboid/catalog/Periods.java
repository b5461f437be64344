package org.quboid.catalog;

import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;

/** Recognises levels of time, and the order of their members, from their names. */
final class Periods {
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final Set<String> TIME_WORDS =
      Set.of("time", "period", "date", "calendar", "zeit", "temps");
  private static final String YEAR = "(1[5-9]|2[01])[0-9]{2}";
  private static final String MONTH = "(0[1-9]|1[0-2])";
  private static final String DAY = "(0[1-9]|[12][0-9]|3[01])";

  /**
   * A unit of time.
   *
   * @param written keys that can be nothing else
   * @param bare keys that could be any number, and need a hint
   */
  private record Unit(Level.Type type, Set<String> words, String written, String bare) {}

  /** The finest first, since "yearMonth" is a level of months. */
  private static final List<Unit> UNITS =
      List.of(
          new Unit(
              Level.Type.DAYS,
              Set.of("day", "date", "jour", "fecha", "datum"),
              YEAR + "-" + MONTH + "-" + DAY + "(T00:00:00([.]0+)?)?(Z|[+-][0-9]{2}:[0-9]{2})?",
              YEAR + MONTH + DAY),
          new Unit(
              Level.Type.WEEKS,
              Set.of("week", "woche", "semaine", "semana"),
              YEAR + "[-_ ]?W[0-9]{1,2}",
              "(?!)"),
          new Unit(
              Level.Type.MONTHS,
              Set.of("month", "monat", "mois", "mes"),
              YEAR + "(-M?|M)" + MONTH,
              YEAR + "_?" + MONTH),
          new Unit(
              Level.Type.QUARTERS,
              Set.of("quarter", "quartal", "trimestre"),
              YEAR + "[-_ ]?Q[1-4]|Q[1-4][-_ ]?" + YEAR,
              "(?!)"),
          new Unit(Level.Type.YEARS, Set.of("year", "jahr", "année", "año"), "(?!)", YEAR));

  private Periods() {}

  /** Tells what a level is, from what it and its dimension are called and from some members. */
  static Level.Type type(Identity level, Identity dimension, List<Node> sample) {
    Optional<Unit> written = shape(sample, Unit::written);
    Optional<Unit> bare = shape(sample, unit -> "[^0-9]*" + unit.bare());
    Optional<Unit> named = named(List.of(level.name())).or(() -> named(texts(level)));
    boolean hinted =
        Stream.of(
                texts(level),
                texts(dimension),
                sample.stream()
                    .limit(1)
                    .map(
                        term ->
                            term.isLiteral()
                                ? Terms.text(term) + " " + term.getLiteralDatatypeURI()
                                : Terms.text(term))
                    .toList())
            .flatMap(List::stream)
            .flatMap(text -> Names.words(text).stream())
            .anyMatch(
                word -> word.equals("year") || word.endsWith("date") || TIME_WORDS.contains(word));
    // "date" names any period, so the members know better than that word does.
    boolean vague = named.map(unit -> unit.type() == Level.Type.DAYS).orElse(hinted);
    return written
        .or(() -> vague ? bare : Optional.empty())
        .or(() -> named)
        .map(Unit::type)
        .orElse(Level.Type.REGULAR);
  }

  /** Whether a part is called as time is, or as one of its units. */
  static boolean soundsLikeTime(Identity part) {
    return named(texts(part)).isPresent()
        || texts(part).stream()
            .flatMap(text -> Names.words(text).stream())
            .anyMatch(TIME_WORDS::contains);
  }

  /** Returns a number that orders the members of a level of time, if one of their names tells. */
  static Optional<BigDecimal> rank(Level.Type type, Identity member) {
    if (!type.isTime()) {
      return Optional.empty();
    }
    return texts(member).stream()
        .map(text -> rank(type, text))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<BigDecimal> rank(Level.Type type, String text) {
    List<String> groups = DIGITS.matcher(text).results().map(MatchResult::group).toList();
    List<Integer> parts = new ArrayList<>();
    Optional<String> withYear =
        groups.stream().filter(group -> group.matches(YEAR + "[0-9]{0,4}")).findFirst();
    withYear.ifPresent(
        group -> {
          parts.add(Integer.parseInt(group.substring(0, 4)));
          if (group.length() > 4) {
            parts.add(Integer.parseInt(group.substring(4)));
          }
        });
    month(text).ifPresent(parts::add);
    List<String> others = groups.stream().filter(group -> group.length() <= 2).toList();
    // Without its year first, 03/04 may be March or April; without any year, a number may be an id.
    boolean yearFirst = withYear.isPresent() && groups.indexOf(withYear.get()) == 0;
    if (yearFirst || (withYear.isPresent() && others.size() == 1)) {
      others.forEach(group -> parts.add(Integer.parseInt(group)));
    }
    boolean enough =
        type == Level.Type.YEARS
            ? withYear.isPresent()
            : parts.size() > (withYear.isPresent() ? 1 : 0);
    if (!enough) {
      return Optional.empty();
    }
    BigDecimal rank = BigDecimal.ZERO;
    for (int index = 0; index < parts.size(); index++) {
      rank = rank.add(BigDecimal.valueOf(parts.get(index), 4 * index));
    }
    return Optional.of(rank);
  }

  private static Optional<Integer> month(String text) {
    List<String> words = Names.words(text);
    return Stream.of(Month.values())
        .filter(
            month -> {
              String name = month.name().toLowerCase(Locale.ROOT);
              return words.contains(name) || words.contains(name.substring(0, 3));
            })
        .findFirst()
        .map(Month::getValue);
  }

  private static Optional<Unit> shape(List<Node> sample, Function<Unit, String> pattern) {
    return UNITS.stream()
        .filter(
            unit ->
                !sample.isEmpty()
                    && sample.stream()
                        .map(Names::local)
                        .allMatch(Pattern.compile(pattern.apply(unit)).asMatchPredicate()))
        .findFirst();
  }

  /** Only a short text names a unit; a sentence may just mention one. */
  private static Optional<Unit> named(List<String> texts) {
    List<String> words =
        texts.stream()
            .map(Names::words)
            .filter(some -> some.size() <= 3)
            .flatMap(List::stream)
            .toList();
    return UNITS.stream()
        .filter(unit -> words.stream().anyMatch(unit.words()::contains))
        .findFirst();
  }

  private static List<String> texts(Identity identity) {
    return Stream.concat(
            Stream.of(identity.name()), identity.labels().all().stream().map(Literal::text))
        .toList();
  }
}
