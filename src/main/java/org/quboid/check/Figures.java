package org.quboid.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;

/**
 * The numbers by which effects are shown. They come from subcubes, and so suit every reader's
 * cubes.
 */
final class Figures {
  /** How many observations one of the finest cuboids is to hold. */
  private static final int PART_SIZE = 200_000;

  private final BackEnd backEnd;
  private final Cube cube;
  private final QueryContext context;
  private final List<Measure> measures;
  private final Map<List<Level>, Cuboid> cuboids = new HashMap<>();

  Figures(BackEnd backEnd, Cube cube, QueryContext context) {
    this.backEnd = backEnd;
    this.cube = cube;
    this.context = context;
    // "x Sum" and "x Avg" have the same values, and the IRI of x.
    Map<String, Measure> distinct = new LinkedHashMap<>();
    Stream.of(
            Aggregator.SUM,
            Aggregator.AVG,
            Aggregator.MIN,
            Aggregator.MAX,
            Aggregator.VALUE_OR_COUNT,
            Aggregator.COUNT)
        .flatMap(
            aggregator ->
                cube.measures().stream().filter(measure -> measure.aggregator() == aggregator))
        .forEach(
            measure ->
                distinct.putIfAbsent(
                    measure.iri().isEmpty() ? measure.name() : measure.iri(), measure));
    this.measures = List.copyOf(distinct.values());
  }

  /** Returns a measure for each kind of value, sums first. */
  List<Measure> measures() {
    return measures;
  }

  long observations() {
    return whole().map(Cuboid.Row::observations).orElse(0L);
  }

  /** Returns the first sum that has values, or else the count of the observations. */
  Measure measure() {
    return measures.stream()
        .filter(
            measure ->
                measure.aggregator() == Aggregator.SUM
                    && whole().map(row -> row.partial(measure).hasValues()).orElse(false))
        .findFirst()
        .orElseGet(cube::observations);
  }

  BigDecimal total() {
    return sum(whole().stream());
  }

  BigDecimal sum(Stream<Cuboid.Row> rows) {
    Measure measure = measure();
    return rows.map(
            row ->
                decimal(
                    measure.isCount()
                        ? Long.valueOf(row.observations())
                        : row.partial(measure).value()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  Collection<Cuboid.Row> by(Level level) {
    return by(List.of(level)).rows();
  }

  /** Returns the total of {@link #measure} over some members of one level. */
  BigDecimal totalOf(List<Member> members) {
    return sum(
        answer(List.of(), new Condition.MemberIn(members.get(0).level(), members)).rows().stream());
  }

  /** Writes a part of the total: "610 of the 1,931 of amount". */
  String share(BigDecimal part) {
    return text(part) + " of the " + text(total()) + " of " + measure().name();
  }

  /** Returns the levels that observations name, each once. */
  List<Level> bases() {
    Map<List<Object>, Level> bases = new LinkedHashMap<>();
    cube.hierarchies()
        .forEach(
            hierarchy ->
                bases.putIfAbsent(
                    List.of(hierarchy.dimension(), hierarchy.base().identity()), hierarchy.base()));
    return List.copyOf(bases.values());
  }

  /** Returns filters that divide a large cube along one of some levels, to bound the memory. */
  List<Condition> parts(List<Level> levels) {
    Optional<Level> cut =
        levels.stream()
            .filter(
                level -> level.dimension().hierarchies().stream().noneMatch(Hierarchy::hasTotals))
            .max(Comparator.comparingInt(Level::size));
    if (observations() <= PART_SIZE || cut.isEmpty()) {
      return List.of(Condition.always());
    }
    List<List<Member>> parts = new ArrayList<>();
    long size = PART_SIZE;
    for (Cuboid.Row row : by(cut.get())) {
      if (size >= PART_SIZE) {
        parts.add(new ArrayList<>());
        size = 0;
      }
      parts.get(parts.size() - 1).add(row.member(0));
      size += row.observations();
    }
    return parts.stream()
        .<Condition>map(members -> new Condition.MemberIn(cut.get(), members))
        .toList();
  }

  Cuboid answer(List<Level> levels, Condition filter) {
    return backEnd.answer(Subcube.of(cube, levels, filter, measures), context);
  }

  static BigDecimal decimal(@Nullable Number number) {
    return number == null || !Double.isFinite(number.doubleValue())
        ? BigDecimal.ZERO
        : Numbers.toDecimal(number);
  }

  static String text(BigDecimal number) {
    return new DecimalFormat(
            number.abs().compareTo(BigDecimal.ONE) < 0 ? "0.######" : "#,##0.##",
            DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(number);
  }

  /** Writes two totals, and their ratio where that says something. */
  static String against(BigDecimal wrong, BigDecimal right) {
    String both = text(wrong) + " in place of " + text(right);
    BigDecimal ratio =
        right.signum() == 0 ? BigDecimal.ZERO : wrong.divide(right, 2, RoundingMode.HALF_UP);
    return ratio.compareTo(BigDecimal.ONE) > 0
        ? both + ", " + text(ratio) + " times as much"
        : both;
  }

  private Optional<Cuboid.Row> whole() {
    return by(List.of()).rows().stream().findFirst();
  }

  private Cuboid by(List<Level> levels) {
    return cuboids.computeIfAbsent(levels, unused -> answer(levels, Condition.always()));
  }
}
