package org.quboid.driver.rowset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.quboid.driver.jdbc.Column;
import org.quboid.driver.metadata.CubeView;

/**
 * The content of a result set.
 *
 * @param <R> what a row stands for
 */
public record Rows<R>(List<Column<R>> columns, List<R> rows) {
  /** Returns rows whose first columns name their catalog, schema and cube. */
  static <R> Rows<R> inCubes(Function<R, CubeView> cube, List<Column<R>> further, List<R> rows) {
    List<Column<R>> columns = new ArrayList<>();
    columns.add(
        Column.text("CATALOG_NAME", row -> cube.apply(row).getSchema().getCatalog().getName()));
    columns.add(Column.text("SCHEMA_NAME", row -> cube.apply(row).getSchema().getName()));
    columns.add(Column.text("CUBE_NAME", row -> cube.apply(row).getName()));
    columns.addAll(further);
    return new Rows<>(columns, rows);
  }

  /** Returns the column DESCRIPTION, which is null where there is none. */
  static <R> Column<R> description(Function<R, String> description) {
    return Column.text(
        "DESCRIPTION",
        row -> {
          String text = description.apply(row);
          return text.isEmpty() ? null : text;
        });
  }
}
