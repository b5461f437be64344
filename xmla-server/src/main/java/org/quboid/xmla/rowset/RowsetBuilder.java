package org.quboid.xmla.rowset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.olap4j.metadata.MetadataElement;

/**
 * Defines a rowset: first its columns in order, then its restrictions in order.
 *
 * @param <T> what a row describes
 */
final class RowsetBuilder<T> {
  /** The value of CUBE_SOURCE for a cube, as against a dimension that poses as one. */
  static final int SOURCE_CUBE = 1;

  private static final int VISIBLE = 1;
  private static final int HIDDEN = 2;

  private final String name;
  private final Rowset.Source<T> source;
  private final Map<String, Column<T>> columns = new LinkedHashMap<>();
  private final List<Restriction<T>> restrictions = new ArrayList<>();
  private Rowset.Source<Column<T>> moreColumns = scope -> List.of();

  private RowsetBuilder(String name, Rowset.Source<T> source) {
    this.name = name;
    this.source = source;
  }

  static <T> RowsetBuilder<T> of(String name, Rowset.Source<T> source) {
    return new RowsetBuilder<>(name, source);
  }

  /** Starts a rowset whose first columns and restrictions name a cube. */
  static <T extends MetadataElement> RowsetBuilder<InCube<T>> inCubes(
      String name, Rowset.Source<InCube<T>> source) {
    return of(name, source)
        .text("CATALOG_NAME", row -> row.cube().getSchema().getCatalog().getName())
        .text("SCHEMA_NAME", row -> row.cube().getSchema().getName())
        .text("CUBE_NAME", row -> row.cube().getName())
        .restrictBy("CATALOG_NAME", "SCHEMA_NAME", "CUBE_NAME");
  }

  RowsetBuilder<T> column(String column, ColumnType type, Column.Getter<T> getter) {
    columns.put(column, new Column<>(column, type, getter));
    return this;
  }

  RowsetBuilder<T> text(String column, Column.Getter<T> getter) {
    return column(column, ColumnType.TEXT, getter);
  }

  RowsetBuilder<T> constant(String column, ColumnType type, Object value) {
    return column(column, type, row -> value);
  }

  /** Adds columns that clients expect to be declared, and that no row has a value for. */
  RowsetBuilder<T> blank(ColumnType type, String... names) {
    for (String column : names) {
      column(column, type, row -> null);
    }
    return this;
  }

  RowsetBuilder<T> moreColumns(Rowset.Source<Column<T>> more) {
    moreColumns = more;
    return this;
  }

  RowsetBuilder<T> restrictBy(String... names) {
    for (String column : names) {
      restrictions.add(Restriction.byValue(requireNonNull(columns.get(column), column)));
    }
    return this;
  }

  RowsetBuilder<T> restrictByMask(String restriction, ToIntFunction<T> bits) {
    restrictions.add(Restriction.byMask(restriction, bits));
    return this;
  }

  RowsetBuilder<T> restrictByCubeSource() {
    return restrictByMask("CUBE_SOURCE", row -> SOURCE_CUBE);
  }

  RowsetBuilder<T> restrictByVisibility(String restriction, Predicate<T> visible) {
    return restrictByMask(restriction, row -> visible.test(row) ? VISIBLE : HIDDEN);
  }

  RowsetBuilder<T> restrictInSource(ColumnType type, String... names) {
    Stream.of(names)
        .forEach(restriction -> restrictions.add(Restriction.bySource(restriction, type)));
    return this;
  }

  Rowset<T> build() {
    return new Rowset<>(
        name, List.copyOf(columns.values()), List.copyOf(restrictions), source, moreColumns);
  }
}
