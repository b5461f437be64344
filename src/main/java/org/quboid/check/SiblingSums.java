package org.quboid.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.algebra.Cuboid;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/**
 * Finds the members of a level whose values are the sums of their siblings', within rounding. It
 * compares cell by cell, so a total may be published for some years only.
 */
record SiblingSums(Figures figures, Level level) {
  /** Returns each total among some groups of siblings, with the number of cells that show it. */
  Map<Member, Long> find(Collection<List<Cuboid.Row>> families) {
    List<Measure> measures = measures();
    Set<Member> candidates = new LinkedHashSet<>();
    measures.forEach(
        measure -> families.forEach(family -> candidates.addAll(large(family, measure))));
    Map<Member, Long> totals = new LinkedHashMap<>();
    if (candidates.isEmpty()) {
      return totals;
    }
    Collection<Map<Member, Cuboid.Row>> cells =
        cells(
            families.stream()
                .flatMap(List::stream)
                .map(row -> row.member(0))
                .collect(Collectors.toSet()));
    for (Measure measure : measures) {
      Map<Member, SumEvidence> scores = new HashMap<>();
      cells.forEach(cell -> compare(cell, measure, candidates, scores));
      for (Member candidate : candidates) {
        SumEvidence score = scores.get(candidate);
        if (score != null && score.convinces()) {
          totals.putIfAbsent(candidate, score.matched());
        }
      }
    }
    return totals;
  }

  List<Measure> measures() {
    return figures.measures().stream()
        .filter(
            measure ->
                measure.aggregator() == Aggregator.SUM || measure.aggregator() == Aggregator.AVG)
        .toList();
  }

  /** A total that is always there is half of its family's sum. One of a fifth is worth a look. */
  private static List<Member> large(List<Cuboid.Row> family, Measure measure) {
    double sum =
        Math.abs(family.stream().mapToDouble(row -> value(row, measure).doubleValue()).sum());
    return family.stream()
        .filter(
            row ->
                family.size() > 2 && sum > 0 && 5 * value(row, measure).abs().doubleValue() >= sum)
        .map(row -> row.member(0))
        .toList();
  }

  /**
   * Returns the siblings in each cell of the other dimensions. Of a large cube, one part will do.
   */
  Collection<Map<Member, Cuboid.Row>> cells(Set<Member> wanted) {
    List<Level> others =
        figures.bases().stream()
            .filter(base -> !base.dimension().equals(level.dimension()))
            .toList();
    Cuboid cuboid =
        figures.answer(
            Stream.concat(others.stream(), Stream.of(level)).toList(),
            figures.parts(others).get(0));
    int column = cuboid.levels().indexOf(level);
    Map<List<Member>, Map<Member, Cuboid.Row>> cells = new HashMap<>();
    for (Cuboid.Row row : cuboid.rows()) {
      Member member = row.member(column);
      if (wanted.contains(member)) {
        List<Member> cell = new ArrayList<>(row.members());
        cell.set(column, member.parent().orElse(level.hierarchy().whole()));
        cells.computeIfAbsent(cell, unused -> new HashMap<>()).put(member, row);
      }
    }
    return cells.values();
  }

  private static void compare(
      Map<Member, Cuboid.Row> cell,
      Measure measure,
      Set<Member> candidates,
      Map<Member, SumEvidence> scores) {
    List<BigDecimal> values = cell.values().stream().map(row -> value(row, measure)).toList();
    cell.forEach(
        (member, row) -> {
          if (candidates.contains(member)) {
            scores
                .computeIfAbsent(member, unused -> new SumEvidence())
                .compare(value(row, measure), values);
          }
        });
  }

  static BigDecimal value(Cuboid.Row row, Measure measure) {
    return Figures.decimal(row.partial(measure).value());
  }
}
