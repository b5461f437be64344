package org.quboid.mdx;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.Observation;
import org.quboid.cube.Attribute;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.Numbers;
import org.quboid.mdx.ObservationTable.ValueType;

/**
 * One thing that drill-through tells of each observation.
 *
 * @param labels headings, of which the first is best and the last is least likely to be shared
 * @param part the level or the measure that it needs
 */
record Detail(
    String name,
    List<String> labels,
    ValueType type,
    Optional<Named> part,
    Function<Observation, @Nullable Object> value) {

  static final String IRI = "IRI";

  static Detail iri() {
    return new Detail(
        IRI,
        List.of(IRI),
        ValueType.TEXT,
        Optional.empty(),
        observation -> observation.iri().isEmpty() ? null : observation.iri());
  }

  static Detail of(Measure measure, Locale locale) {
    ValueType type =
        measure.isCount()
            ? ValueType.COUNT
            : measure.isExact() ? ValueType.DECIMAL : ValueType.DOUBLE;
    return new Detail(
        measure.uniqueName(),
        List.of(measure.caption(locale), measure.uniqueName()),
        type,
        Optional.of(measure),
        observation -> as(type, observation.values().get(measure)));
  }

  static Detail of(Level level, Locale locale) {
    return ofMembers(level.uniqueName(), "", level, member -> member.caption(locale), locale);
  }

  /** Several members could have several numbers, so only a strict hierarchy gives numbers. */
  static Detail of(Level level, Attribute attribute, Locale locale) {
    String name = level.uniqueName() + "." + attribute.uniqueName();
    String caption = attribute.caption(locale);
    boolean numeric = attribute.numeric() && level.hierarchy().isStrict();
    Function<Member, Optional<Literal>> literal = member -> member.attribute(attribute).in(locale);
    return new Detail(
        name,
        List.of(caption, level.caption(locale) + " " + caption, name),
        numeric ? ValueType.DECIMAL : ValueType.TEXT,
        Optional.of(level),
        observation ->
            numeric
                ? members(observation, level)
                    .findFirst()
                    .flatMap(literal)
                    .map(Literal::number)
                    .filter(
                        number -> Numbers.isExact(number) || Double.isFinite(number.doubleValue()))
                    .map(number -> as(ValueType.DECIMAL, number))
                    .orElse(null)
                : joined(
                    members(observation, level)
                        .map(member -> literal.apply(member).map(Literal::text).orElse(""))));
  }

  /** Tells a text of the observation's member on a level. {@code suffix} follows each heading. */
  static Detail ofMembers(
      String name, String suffix, Level level, Function<Member, String> text, Locale locale) {
    String caption = level.caption(locale) + suffix;
    String dimension =
        hasNamesakeElsewhere(level, locale) ? level.dimension().caption(locale) + " " : "";
    return new Detail(
        name,
        List.of(
            dimension + caption,
            dimension + level.hierarchy().caption(locale) + " " + caption,
            name),
        ValueType.TEXT,
        Optional.of(level),
        observation -> joined(members(observation, level).map(text)));
  }

  /** "Country" alone would not say whether it is that of origin or of destination. */
  private static boolean hasNamesakeElsewhere(Level level, Locale locale) {
    return !level.isAll()
        && !level.caption(locale).equals(level.dimension().caption(locale))
        && level.dimension().cube().hierarchies().stream()
            .filter(hierarchy -> !hierarchy.dimension().equals(level.dimension()))
            .flatMap(hierarchy -> hierarchy.levels().stream())
            .anyMatch(other -> other.caption(locale).equals(level.caption(locale)));
  }

  private static Stream<Member> members(Observation observation, Level level) {
    return level.isAll()
        ? level.members().stream()
        : observation.members().getOrDefault(level, List.of()).stream()
            .sorted(Comparator.comparingInt(Member::ordinal));
  }

  private static @Nullable String joined(Stream<String> texts) {
    String all = String.join("; ", texts.filter(text -> !text.isEmpty()).toList());
    return all.isEmpty() ? null : all;
  }

  private static @Nullable Object as(ValueType type, @Nullable Number number) {
    if (number == null) {
      return null;
    }
    return switch (type) {
      case COUNT -> Long.valueOf(number.longValue());
      case DECIMAL -> Numbers.normalize(Numbers.toDecimal(number));
      case DOUBLE -> Double.valueOf(number.doubleValue());
      case TEXT -> Numbers.toText(number);
    };
  }
}
