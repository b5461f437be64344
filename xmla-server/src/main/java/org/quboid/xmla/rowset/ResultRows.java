package org.quboid.xmla.rowset;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quboid.xmla.cellset.Dialect;
import org.quboid.xmla.soap.Envelope;

/** The rows of a drill-through as a rowset. */
public final class ResultRows {
  private ResultRows() {}

  public static Envelope.Payload of(ResultSet result, Visit visit) throws SQLException {
    ResultSetMetaData metaData = result.getMetaData();
    List<Column<List<@Nullable Object>>> columns = new ArrayList<>();
    for (int number = 1; number <= metaData.getColumnCount(); number++) {
      int index = number - 1;
      columns.add(
          new Column<>(
              metaData.getColumnName(number),
              type(metaData.getColumnType(number), visit.dialect()),
              row -> row.get(index)));
    }
    List<List<@Nullable Object>> rows = new ArrayList<>();
    while (result.next()) {
      List<@Nullable Object> row = new ArrayList<>(columns.size());
      for (int number = 1; number <= columns.size(); number++) {
        row.add(result.getObject(number));
      }
      rows.add(row);
    }
    return new RowsetWriter<>(columns, rows, visit.properties());
  }

  /** A decimal with more than four fraction digits crashes Excel. */
  private static ColumnType type(int type, Dialect dialect) {
    return switch (type) {
      case Types.BIGINT -> ColumnType.LONG;
      case Types.DECIMAL, Types.NUMERIC ->
          dialect == Dialect.OLAP4J ? ColumnType.DECIMAL : ColumnType.DOUBLE;
      case Types.DOUBLE -> ColumnType.DOUBLE;
      default -> ColumnType.TEXT;
    };
  }
}
