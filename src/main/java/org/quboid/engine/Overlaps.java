package org.quboid.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quboid.algebra.Cuboid;
import org.quboid.catalog.Totals;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/**
 * Chooses, in each cell and for each measure, among totals and their details. Two rows overlap if,
 * in every dimension with totals, they have the same value or one holds the other. Rows are taken
 * in order of precedence, each unless it overlaps one that is taken.
 *
 * @param first the column of the first dimension's values. Those before it are the cell's.
 */
record Overlaps(List<Totals> totals, int first) {
  /** The rows that are taken, by their value in one dimension and then in the next. */
  private record Taken(Map<Integer, Taken> next) {
    Taken() {
      this(new HashMap<>());
    }
  }

  Cuboid resolve(Cuboid rows) {
    Map<List<Member>, List<Cuboid.Row>> byCell = new LinkedHashMap<>();
    rows.rows()
        .forEach(
            row ->
                byCell
                    .computeIfAbsent(row.members().subList(0, first), unused -> new ArrayList<>())
                    .add(row));
    Cuboid.Builder cells = new Cuboid.Builder(rows.levels().subList(0, first), rows.measures());
    byCell.forEach(
        (cell, own) -> {
          int[] ordinals = cell.stream().mapToInt(Member::ordinal).toArray();
          own.sort(Comparator.comparing(this::rank, Arrays::compare));
          List<Cuboid.Row> counted = choose(own);
          counted.forEach(row -> cells.addObservations(ordinals, row.observations()));
          for (Measure measure : rows.measures()) {
            (own.stream().allMatch(row -> has(row, measure)) ? counted : counting(own, measure))
                .forEach(row -> cells.add(ordinals, measure, row.partial(measure)));
          }
        });
    return cells.build();
  }

  /**
   * Returns the rows of one cell that count for a measure, and those without it that overlap none.
   */
  List<Cuboid.Row> listed(Collection<Cuboid.Row> rows, Measure measure) {
    return choose(
        rows.stream()
            .sorted(
                Comparator.comparing((Cuboid.Row row) -> !has(row, measure))
                    .thenComparing(this::rank, Arrays::compare))
            .toList());
  }

  /** A total that lacks a measure hides nothing of it. */
  private List<Cuboid.Row> counting(List<Cuboid.Row> ranked, Measure measure) {
    return choose(ranked.stream().filter(row -> has(row, measure)).toList());
  }

  private static boolean has(Cuboid.Row row, Measure measure) {
    return measure.aggregator() == Aggregator.OBSERVATIONS || row.partial(measure).hasValues();
  }

  /** The rows come in their order of precedence. */
  private List<Cuboid.Row> choose(List<Cuboid.Row> rows) {
    if (rows.size() < 2) {
      return rows;
    }
    Taken taken = new Taken();
    List<Cuboid.Row> chosen = new ArrayList<>();
    for (Cuboid.Row row : rows) {
      if (!overlaps(row, 0, taken)) {
        chosen.add(row);
        Taken at = taken;
        for (int index = 0; index < totals.size(); index++) {
          at = at.next().computeIfAbsent(value(row, index), unused -> new Taken());
        }
      }
    }
    return chosen;
  }

  /** The first dimension decides, so that rows which overlap in part are dropped the same way. */
  private int[] rank(Cuboid.Row row) {
    int[] rank = new int[2 * totals.size()];
    for (int index = 0; index < totals.size(); index++) {
      rank[index] = totals.get(index).precedence(value(row, index));
      rank[totals.size() + index] = value(row, index);
    }
    return rank;
  }

  private boolean overlaps(Cuboid.Row row, int index, Taken taken) {
    if (index == totals.size()) {
      return true;
    }
    int value = value(row, index);
    Map<Integer, Taken> next = taken.next();
    for (Set<Integer> related :
        List.of(Set.of(value), totals.get(index).above(value), totals.get(index).below(value))) {
      for (Integer other : related.size() < next.size() ? related : next.keySet()) {
        Taken further = next.get(other);
        if (further != null && related.contains(other) && overlaps(row, index + 1, further)) {
          return true;
        }
      }
    }
    return false;
  }

  private int value(Cuboid.Row row, int index) {
    return row.member(first + index).ordinal();
  }
}
