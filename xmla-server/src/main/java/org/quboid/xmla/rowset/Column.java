package org.quboid.xmla.rowset;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.quboid.xmla.cellset.Dialect;

/**
 * A column: its declaration in the inline schema, and its value in each row.
 *
 * @param <T> what a row describes
 */
record Column<T>(String name, ColumnType type, Getter<T> getter) {
  /** Returns the value in a row, or null to leave the element out. */
  interface Getter<T> {
    @Nullable Object get(T row) throws SQLException;
  }

  Column<T> fitted(Dialect dialect) {
    return new Column<>(name, type, row -> dialect.fitted(name, getter.get(row)));
  }
}
