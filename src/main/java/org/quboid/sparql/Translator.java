package org.quboid.sparql;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.Amount;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/**
 * Writes the plain plans for a subcube. They are right for any data: a link is optional unless the
 * profile proves it complete or the filter demands it, and whatever it reaches is tested.
 */
final class Translator {
  private final CubeMapping mapping;
  private final Subcube subcube;
  private final List<Measure> measures;
  private final Set<LevelMapping> used = new LinkedHashSet<>();
  private final Set<LevelMapping> demanded = new HashSet<>();

  private Translator(CubeMapping mapping, Subcube subcube, List<Measure> measures) {
    this.mapping = mapping;
    this.subcube = subcube;
    this.measures = measures;
    Stream.of(
            subcube.levels(),
            subcube.filter().testedLevels(),
            measures.stream().flatMap(measure -> mapping.countedBy(measure).stream()).toList())
        .flatMap(List::stream)
        .filter(level -> !level.isAll())
        .forEach(level -> used.addAll(mapping.of(level).chain()));
    mapping.bottoms().stream().filter(LevelMapping::excludesOutsiders).forEach(used::add);
    subcube.filter().conjuncts().stream()
        .flatMap(Translator::demandedLevels)
        .forEach(level -> demanded.addAll(mapping.of(level).chain()));
  }

  /**
   * Returns one plan, and one more for each measure that an observation may have several values of:
   * joining those would multiply the other measures. A distinct count groups by what it counts, so
   * it has its own too, unless it is all that is asked.
   */
  static List<Plan> translate(CubeMapping mapping, Subcube subcube) {
    List<Measure> together = new ArrayList<>();
    List<Measure> distinct = new ArrayList<>();
    Map<Amount, List<Measure>> apart = new LinkedHashMap<>();
    for (Measure measure : subcube.measures()) {
      if (measure.aggregator() == Aggregator.DISTINCT_COUNT) {
        distinct.add(measure);
      } else if (measure.aggregator() != Aggregator.OBSERVATIONS) {
        Amount value = mapping.of(measure);
        (isSingle(value) ? together : apart.computeIfAbsent(value, unused -> new ArrayList<>()))
            .add(measure);
      }
    }
    if (together.isEmpty() && !distinct.isEmpty() && countsOneEach(mapping, distinct.get(0))) {
      together.add(distinct.remove(0));
    }
    List<Plan> plans =
        new ArrayList<>(List.of(new Translator(mapping, subcube, together).plan(true)));
    Stream.concat(apart.values().stream(), distinct.stream().map(List::of))
        .forEach(measures -> plans.add(new Translator(mapping, subcube, measures).plan(false)));
    return plans;
  }

  private static boolean countsOneEach(CubeMapping mapping, Measure distinct) {
    return mapping
        .countedBy(distinct)
        .map(level -> mapping.of(level).chain().stream().allMatch(step -> step.coverage().single()))
        .orElseGet(() -> isSingle(mapping.of(distinct)));
  }

  /** Returns the levels on which a condition can only hold for a real member. */
  static Stream<Level> demandedLevels(Condition condition) {
    boolean demands =
        condition instanceof Condition.AttributeIs
            || (condition instanceof Condition.MemberIn test
                && !test.level().isAll()
                && areRegular(test.members()))
            || (condition instanceof Condition.TupleIn tuples
                && tuples.tuples().stream().allMatch(Translator::areRegular));
    return demands ? condition.testedLevels().stream() : Stream.empty();
  }

  static boolean isSingle(Amount amount) {
    return amount.operands().stream().allMatch(value -> value.coverage().single());
  }

  private static boolean areRegular(List<Member> members) {
    return members.stream().allMatch(member -> member.kind() == Member.Kind.REGULAR);
  }

  private Plan plan(boolean countsObservations) {
    List<Piece> pieces = new ArrayList<>(List.of(new Piece.IsTyped(), new Piece.InDataSet()));
    List<Piece> optional = new ArrayList<>();
    Stream<Amount> tested =
        subcube.filter().testedMeasures().stream()
            .filter(measure -> measure.aggregator() != Aggregator.OBSERVATIONS)
            .map(mapping::of)
            .filter(Translator::isSingle);
    for (ValueMapping value :
        Stream.concat(measures.stream().map(mapping::operands), tested.map(Amount::operands))
            .flatMap(List::stream)
            .distinct()
            .toList()) {
      List<Piece> read =
          value.coverage().clean()
              ? List.of(new Piece.Read(value))
              : List.of(new Piece.Read(value), new Piece.IsNumber(value));
      if (value.coverage().complete() || !value.coverage().single()) {
        pieces.addAll(read);
      } else {
        optional.add(new Piece.Maybe(read));
      }
    }
    climb(Optional.empty(), pieces, optional);
    pieces.addAll(optional);
    return new Plan(mapping, subcube.levels(), measures, countsObservations, pieces, false)
        .withConditions(subcube.filter().conjuncts());
  }

  /** Adds the links that start at a level. What lies above an optional link stays inside it. */
  private void climb(Optional<LevelMapping> from, List<Piece> required, List<Piece> optional) {
    for (LevelMapping level : used) {
      if (!level.below().equals(from)) {
        continue;
      }
      List<Piece> link = List.of(new Piece.Reach(level), new Piece.IsMember(level));
      if (level.coverage().complete() || demanded.contains(level)) {
        required.addAll(link);
        climb(Optional.of(level), required, optional);
      } else {
        List<Piece> inner = new ArrayList<>(link);
        List<Piece> innerOptional = new ArrayList<>();
        climb(Optional.of(level), inner, innerOptional);
        inner.addAll(innerOptional);
        optional.add(new Piece.Maybe(inner));
        if (level.excludesOutsiders()) {
          optional.add(new Piece.IsInside(level));
        }
      }
    }
  }
}
