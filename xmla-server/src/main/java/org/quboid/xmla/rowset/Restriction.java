package org.quboid.xmla.rowset;

import java.sql.SQLException;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.quboid.xmla.soap.Restrictions;

/**
 * A restriction that a rowset takes.
 *
 * @param <T> what a row describes
 */
record Restriction<T>(String name, ColumnType type, Function<Restrictions, Filter<T>> filter) {
  /** Tells the rows that a request allows. */
  interface Filter<T> {
    boolean allows(T row) throws SQLException;
  }

  /** Allows the rows whose value in the column is one of those asked for. */
  static <T> Restriction<T> byValue(Column<T> column) {
    return new Restriction<>(
        column.name(),
        column.type(),
        asked -> row -> asked.allow(column.name(), column.getter().get(row)));
  }

  /** Allows the rows that have one of the bits asked for. */
  static <T> Restriction<T> byMask(String name, ToIntFunction<T> bits) {
    return new Restriction<>(
        name,
        ColumnType.UNSIGNED_SHORT,
        asked -> {
          int mask = asked.mask(name, 0);
          return row -> (mask & bits.applyAsInt(row)) != 0;
        });
  }

  /** Allows every row, for a restriction that the source of the rows has applied. */
  static <T> Restriction<T> bySource(String name, ColumnType type) {
    return new Restriction<>(name, type, asked -> row -> true);
  }
}
