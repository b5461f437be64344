package org.quboid.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.Partial;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.MemberTable;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/** The query for a listing, and the way from its rows to observations. */
final class ListQuery {
  private final CubeMapping mapping;
  private final FactTables tables;
  private final Listing listing;
  private final List<String> columns = new ArrayList<>(List.of("f.id", "page.iri"));
  private final FactRows rows;

  ListQuery(CubeMapping mapping, FactTables tables, Listing listing) {
    this.mapping = mapping;
    this.tables = tables;
    this.listing = listing;
    this.rows = new FactRows(tables);
  }

  List<Observation> run(BiConsumer<String, Consumer<@Nullable Object[]>> ask) {
    FactRows tested = new FactRows(tables);
    String where = new FilterSql(mapping, tables, tested, ask).where(listing.filter());
    String page =
        "SELECT id, CASE WHEN kind = 'iri' THEN text ELSE '' END AS iri FROM "
            + Tables.SUBJECTS
            + " WHERE id IN (SELECT f.id"
            + tested.from()
            + where
            + ")\nORDER BY iri, id LIMIT "
            + Math.min(
                Integer.MAX_VALUE,
                listing.limit() > Integer.MAX_VALUE
                    ? Integer.MAX_VALUE
                    : listing.fromTheStart().limit());
    for (Measure measure : listing.measures()) {
      mapping.countedBy(measure).ifPresent(this::column);
      mapping
          .operands(measure)
          .forEach(
              value -> {
                column(rows.of(value));
                rows.termOf(value).ifPresent(this::column);
              });
    }
    listing.levels().forEach(this::column);
    Map<Object, List<@Nullable Object[]>> byObservation = new LinkedHashMap<>();
    ask.accept(
        "SELECT "
            + String.join(", ", columns)
            + rows.from()
            + "\nJOIN ("
            + page
            + ") page ON page.id = f.id\nORDER BY page.iri, f.id",
        row ->
            byObservation
                .computeIfAbsent(requireNonNull(row[0]), unused -> new ArrayList<>(1))
                .add(row));
    return byObservation.values().stream().skip(listing.skipped()).map(this::observation).toList();
  }

  /** It has a row for each choice of its paths and values. */
  private Observation observation(List<@Nullable Object[]> own) {
    Map<Level, List<Member>> members = new HashMap<>();
    listing
        .levels()
        .forEach(
            level -> members.put(level, ordinals(level, own).stream().map(level::member).toList()));
    Map<Measure, Number> values = new HashMap<>();
    for (Measure measure : listing.measures()) {
      Number value =
          partials(measure, own)
              .reduce(Partial.EMPTY, (left, right) -> left.merge(right, measure.aggregator()))
              .finish(measure.aggregator(), 1);
      if (value != null) {
        values.put(measure, value);
      }
    }
    return new Observation(String.valueOf(own.get(0)[1]), members, values);
  }

  private Stream<Partial> partials(Measure measure, List<@Nullable Object[]> own) {
    Optional<Level> counted = mapping.countedBy(measure);
    if (counted.isPresent()) {
      MemberTable table = mapping.of(counted.get()).members();
      return ordinals(counted.get(), own).stream()
          .filter(member -> !table.hasUnassigned() || member < table.size() - 1)
          .map(Partial::distinct);
    }
    List<ValueMapping> operands = mapping.operands(measure);
    if (operands.isEmpty()) {
      return Stream.empty();
    }
    List<Integer> places =
        Stream.concat(
                operands.stream().map(rows::of),
                operands.stream().flatMap(value -> rows.termOf(value).stream()))
            .map(this::column)
            .toList();
    return own.stream()
        .map(row -> Arrays.asList(places.stream().map(place -> row[place]).toArray()))
        .distinct()
        .flatMap(choice -> Operands.compute(mapping.of(measure), choice.toArray(), 0).stream())
        .map(number -> Operands.partial(number, 1, measure.aggregator()));
  }

  private List<Integer> ordinals(Level level, List<@Nullable Object[]> own) {
    int column = column(level);
    return own.stream()
        .map(row -> ((Number) requireNonNull(row[column])).intValue())
        .distinct()
        .sorted()
        .toList();
  }

  private int column(Level level) {
    return column(rows.of(mapping.of(level)));
  }

  private int column(String sql) {
    if (!columns.contains(sql)) {
      columns.add(sql);
    }
    return columns.indexOf(sql);
  }
}
