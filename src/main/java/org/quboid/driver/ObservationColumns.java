package org.quboid.driver;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quboid.driver.jdbc.Column;
import org.quboid.mdx.ObservationTable;

/** The columns of a drill-through. */
final class ObservationColumns {
  private ObservationColumns() {}

  static List<Column<List<@Nullable Object>>> of(ObservationTable table) {
    return IntStream.range(0, table.columns().size())
        .mapToObj(index -> column(table.columns().get(index), index))
        .toList();
  }

  private static Column<List<@Nullable Object>> column(ObservationTable.Column column, int index) {
    Column.Type type =
        switch (column.type()) {
          case TEXT -> Column.Type.TEXT;
          case COUNT -> Column.Type.LONG;
          case DECIMAL -> Column.Type.DECIMAL;
          case DOUBLE -> Column.Type.DOUBLE;
        };
    return new Column<>(column.name(), column.label(), type, row -> row.get(index));
  }
}
