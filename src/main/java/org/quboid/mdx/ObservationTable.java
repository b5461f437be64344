package org.quboid.mdx;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The observations behind a cell, a row for each.
 *
 * @param rows each has a value of its column's type, or null, for every column
 */
public record ObservationTable(List<Column> columns, List<List<@Nullable Object>> rows) {

  /**
   * One column.
   *
   * @param name as RETURN would write it
   * @param label a heading in the connection's language, which no other column has
   */
  public record Column(String name, String label, ValueType type) {}

  /** The class of a column's values. */
  public enum ValueType {
    /** {@link String}. */
    TEXT,
    /** {@link Long}. */
    COUNT,
    /** {@link java.math.BigDecimal}. */
    DECIMAL,
    /** {@link Double}. */
    DOUBLE
  }
}
