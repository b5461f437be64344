package org.quboid.xmla.rowset;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.quboid.xmla.soap.XmlText;

/**
 * A column: its declaration in the inline schema, and its value in each row.
 *
 * @param <T> what a row describes
 */
record Column<T>(String name, String tag, ColumnType type, Getter<T> getter) {
  /** Returns the value in a row, or null to leave the element out. */
  interface Getter<T> {
    @Nullable Object get(T row) throws SQLException;
  }

  Column(String name, ColumnType type, Getter<T> getter) {
    this(name, XmlText.elementName(name), type, getter);
  }
}
