package org.quboid.driver.jdbc;

import java.sql.ResultSetMetaData;
import java.util.List;
import org.olap4j.OlapException;

/** Describes the columns of a {@link Table}. */
final class TableMetaData extends JdbcObject<ResultSetMetaData> {
  private final List<? extends Column<?>> columns;
  private final String table;

  TableMetaData(List<? extends Column<?>> columns, String table) {
    super(ResultSetMetaData.class);
    this.columns = columns;
    this.table = table;
  }

  /** Returns the item for a column, which JDBC counts from 1. */
  static <T> T at(List<T> columns, int column) throws OlapException {
    if (column < 1 || column > columns.size()) {
      throw SqlState.NO_SUCH_COLUMN.error(
          "There is no column " + column + ". The columns are 1 to " + columns.size() + ".");
    }
    return columns.get(column - 1);
  }

  public int getColumnCount() {
    return columns.size();
  }

  public String getColumnName(int column) throws OlapException {
    return at(columns, column).name();
  }

  public String getColumnLabel(int column) throws OlapException {
    return at(columns, column).label();
  }

  public int getColumnType(int column) throws OlapException {
    return at(columns, column).type().jdbc.getVendorTypeNumber();
  }

  public String getColumnTypeName(int column) throws OlapException {
    return at(columns, column).type().jdbc.getName();
  }

  public String getColumnClassName(int column) throws OlapException {
    return at(columns, column).type().java.getName();
  }

  public boolean isSigned(int column) throws OlapException {
    return Number.class.isAssignableFrom(at(columns, column).type().java);
  }

  public boolean isCaseSensitive(int column) throws OlapException {
    return at(columns, column).type() == Column.Type.TEXT;
  }

  public int isNullable(int column) {
    return ResultSetMetaData.columnNullableUnknown;
  }

  public int getPrecision(int column) {
    return 0;
  }

  public int getScale(int column) {
    return 0;
  }

  public boolean isAutoIncrement(int column) {
    return false;
  }

  public boolean isCurrency(int column) {
    return false;
  }

  public boolean isReadOnly(int column) {
    return true;
  }

  public String getCatalogName(int column) {
    return "";
  }

  public String getSchemaName(int column) {
    return "";
  }

  public String getTableName(int column) {
    return table;
  }
}
