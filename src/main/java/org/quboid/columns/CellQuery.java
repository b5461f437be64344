package org.quboid.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Partial;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.Amount;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.MemberTable;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/** One GROUP BY over the facts, and the way from its rows into a cuboid. */
final class CellQuery {
  private final CubeMapping mapping;
  private final FactTables tables;
  private final Subcube subcube;
  private final BiConsumer<String, Consumer<@Nullable Object[]>> ask;
  private final FactRows rows;
  private final String where;

  /** What a row of an observation needs, by its name in the subquery that has each row once. */
  private final Map<String, String> kept = new LinkedHashMap<>();

  private final boolean nested;
  private final List<String> keys = new ArrayList<>();

  /** {@code counted} is a level to group by besides the subcube's. */
  CellQuery(
      CubeMapping mapping,
      FactTables tables,
      Subcube subcube,
      Optional<Level> counted,
      BiConsumer<String, Consumer<@Nullable Object[]>> ask) {
    this.mapping = mapping;
    this.tables = tables;
    this.subcube = subcube;
    this.ask = ask;
    this.rows = new FactRows(tables);
    List<String> levels =
        Stream.concat(subcube.levels().stream(), counted.stream())
            .map(mapping::of)
            .map(rows::of)
            .toList();
    this.where = new FilterSql(mapping, tables, rows, ask).where(subcube.filter());
    this.nested = rows.repeats();
    levels.forEach(level -> keys.add(keep(level)));
  }

  /** Has the store aggregate measures, and count the observations if they have a row each. */
  void aggregate(List<Measure> measures, boolean countsObservations, Cuboid.Builder cuboid) {
    AmountSql amounts = new AmountSql(tables, this::value);
    List<String> aggregates = new ArrayList<>(List.of("COUNT(*)"));
    int[] counts = new int[measures.size()];
    int[] values = new int[measures.size()];
    for (int index = 0; index < measures.size(); index++) {
      Measure measure = measures.get(index);
      Amount amount = mapping.of(measure);
      String sql = amounts.write(amount);
      boolean always =
          (amount.isExact() || amount instanceof ValueMapping)
              && amount.operands().stream().allMatch(value -> value.coverage().complete());
      counts[index] = column(aggregates, always ? "COUNT(*)" : "COUNT(" + sql + ")");
      values[index] =
          switch (measure.aggregator()) {
            case COUNT -> -1;
            case MIN, MAX -> column(aggregates, measure.aggregator() + "(" + sql + ")");
            default -> column(aggregates, "SUM(" + sql + ")");
          };
    }
    run(
        aggregates,
        row -> {
          int[] cell = cell(row);
          if (countsObservations) {
            cuboid.addObservations(cell, whole(row[keys.size()]));
          }
          for (int index = 0; index < counts.length; index++) {
            cuboid.add(
                cell,
                measures.get(index),
                new Partial(
                    whole(row[counts[index]]),
                    values[index] < 0 ? null : (Number) row[values[index]]));
          }
        });
  }

  /** Asks how often each choice of an amount's operands occurs, and aggregates here. */
  void tally(Amount amount, List<Measure> measures, Cuboid.Builder cuboid) {
    int first = keys.size();
    amount.operands().forEach(operand -> keys.add(value(operand)));
    run(
        List.of("COUNT(*)"),
        row ->
            Operands.compute(amount, row, first)
                .ifPresent(
                    number ->
                        measures.forEach(
                            measure ->
                                cuboid.add(
                                    cell(row),
                                    measure,
                                    Operands.partial(
                                        number, whole(row[keys.size()]), measure.aggregator())))));
  }

  /** Gathers the members of the counted level. */
  void countMembers(Measure measure, Level level, Cuboid.Builder cuboid) {
    MemberTable members = mapping.of(level).members();
    run(
        List.of("COUNT(*)"),
        row -> {
          int member = (int) whole(row[keys.size() - 1]);
          if (!members.hasUnassigned() || member < members.size() - 1) {
            cuboid.add(cell(row), measure, Partial.distinct(member));
          }
        });
  }

  private void run(List<String> aggregates, Consumer<@Nullable Object[]> reader) {
    String source =
        nested
            ? "\nFROM (SELECT DISTINCT f.id"
                + kept.entrySet().stream()
                    .map(column -> ", " + column.getKey() + " AS " + column.getValue())
                    .collect(Collectors.joining())
                + rows.from()
                + where
                + ") f"
            : rows.from() + where;
    ask.accept(
        "SELECT "
            + Stream.concat(keys.stream(), aggregates.stream()).collect(Collectors.joining(", "))
            + source
            + (keys.isEmpty()
                ? ""
                : "\nGROUP BY " + keys.stream().distinct().collect(Collectors.joining(", "))),
        reader);
  }

  private String value(ValueMapping value) {
    String column = keep(rows.of(value));
    if (nested) {
      rows.termOf(value).ifPresent(term -> kept.putIfAbsent(term, "c" + kept.size()));
    }
    return column;
  }

  private String keep(String column) {
    return nested ? kept.computeIfAbsent(column, unused -> "c" + kept.size()) : column;
  }

  private int column(List<String> aggregates, String aggregate) {
    if (!aggregates.contains(aggregate)) {
      aggregates.add(aggregate);
    }
    return keys.size() + aggregates.indexOf(aggregate);
  }

  private int[] cell(@Nullable Object[] row) {
    int[] ordinals = new int[subcube.levels().size()];
    Arrays.setAll(ordinals, column -> (int) whole(row[column]));
    return ordinals;
  }

  private static long whole(@Nullable Object number) {
    return ((Number) requireNonNull(number)).longValue();
  }
}
