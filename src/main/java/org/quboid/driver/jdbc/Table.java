package org.quboid.driver.jdbc;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.sql.Timestamp;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapException;

/**
 * A scrollable, read-only result set over rows in memory. A value is computed when it is read.
 *
 * @param <R> what a row stands for
 */
public final class Table<R> extends JdbcObject<ResultSet> {
  /** The statement that made a result, and the name of the cube that it asked. */
  public record Origin(Statement statement, String cube) {}

  private final List<Column<R>> columns;
  private final List<? extends R> rows;
  private final BooleanSupplier ownerClosed;
  private final @Nullable Origin origin;

  /** Counted from 1; 0 is before the first row, and one more than the size is after the last. */
  private int row;

  private boolean wasNull;
  private volatile boolean closed;

  private Table(
      List<Column<R>> columns,
      List<? extends R> rows,
      BooleanSupplier ownerClosed,
      @Nullable Origin origin) {
    super(ResultSet.class);
    this.columns = columns;
    this.rows = rows;
    this.ownerClosed = ownerClosed;
    this.origin = origin;
  }

  /** Returns a result set that closes at the latest with the connection or statement behind it. */
  public static <R> ResultSet of(
      List<Column<R>> columns, List<? extends R> rows, BooleanSupplier ownerClosed) {
    return new Table<>(columns, rows, ownerClosed, null).facade();
  }

  /** Returns the result set of a statement. */
  public static <R> ResultSet of(
      List<Column<R>> columns, List<? extends R> rows, BooleanSupplier ownerClosed, Origin origin) {
    return new Table<>(columns, rows, ownerClosed, origin).facade();
  }

  /** Whether it can stand for a result set of this type and concurrency. */
  public static boolean isOffered(int type, int concurrency) {
    return concurrency == ResultSet.CONCUR_READ_ONLY
        && (type == ResultSet.TYPE_FORWARD_ONLY || type == ResultSet.TYPE_SCROLL_INSENSITIVE);
  }

  @Override
  protected void checkOpen() throws OlapException {
    if (isClosed()) {
      throw SqlState.CLOSED.error("The result set is closed.");
    }
  }

  public void close() {
    closed = true;
  }

  public boolean isClosed() {
    return closed || ownerClosed.getAsBoolean();
  }

  public ResultSetMetaData getMetaData() {
    return new TableMetaData(columns, origin == null ? "" : origin.cube()).facade();
  }

  public @Nullable Statement getStatement() {
    return origin == null ? null : origin.statement();
  }

  public @Nullable SQLWarning getWarnings() {
    return null;
  }

  public void clearWarnings() {}

  public int getType() {
    return ResultSet.TYPE_SCROLL_INSENSITIVE;
  }

  public int getConcurrency() {
    return ResultSet.CONCUR_READ_ONLY;
  }

  public int getHoldability() {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  public int getFetchDirection() {
    return ResultSet.FETCH_FORWARD;
  }

  public int getFetchSize() {
    return rows.size();
  }

  /** Has no effect, since all rows are here. */
  public void setFetchSize(int size) throws OlapException {
    Errors.checkRows(size);
  }

  public boolean next() {
    return relative(1);
  }

  public boolean previous() {
    return relative(-1);
  }

  public boolean first() {
    return absolute(1);
  }

  public boolean last() {
    return absolute(-1);
  }

  public void beforeFirst() {
    row = 0;
  }

  public void afterLast() {
    row = rows.size() + 1;
  }

  public boolean absolute(int number) {
    return moveTo(number < 0 ? rows.size() + 1L + number : number);
  }

  public boolean relative(int distance) {
    return moveTo((long) row + distance);
  }

  public int getRow() {
    return row > rows.size() ? 0 : row;
  }

  public boolean isBeforeFirst() {
    return !rows.isEmpty() && row == 0;
  }

  /** By JDBC an empty result is never after its last row. For metadata, olap4j's TCK says it is. */
  public boolean isAfterLast() {
    return (origin == null || !rows.isEmpty()) && row > rows.size();
  }

  public boolean isFirst() {
    return getRow() == 1;
  }

  public boolean isLast() {
    return !rows.isEmpty() && row == rows.size();
  }

  private boolean moveTo(long number) {
    row = (int) Math.max(0, Math.min(rows.size() + 1L, number));
    return getRow() != 0;
  }

  /**
   * Finds a column by its label in any letter case, but prefers the exact spelling. Its name serves
   * too.
   */
  public int findColumn(String label) throws OlapException {
    List<String> names = columns.stream().map(Column::label).toList();
    int index = names.indexOf(label);
    for (int other = 0; index < 0 && other < names.size(); other++) {
      index = names.get(other).equalsIgnoreCase(label) ? other : -1;
    }
    if (index < 0) {
      index = columns.stream().map(Column::name).toList().indexOf(label);
    }
    if (index < 0) {
      throw SqlState.NO_SUCH_COLUMN.error(
          "There is no column " + label + ". The columns are " + String.join(", ", names) + ".");
    }
    return index + 1;
  }

  public boolean wasNull() {
    return wasNull;
  }

  public <T> @Nullable T getObject(int column, Class<T> type) throws OlapException {
    if (getRow() == 0) {
      throw SqlState.NO_CURRENT_ROW.error("The result set is not on a row.");
    }
    Object value = TableMetaData.at(columns, column).reader().read(rows.get(row - 1));
    wasNull = value == null;
    return value == null ? null : Conversions.convert(value, type);
  }

  public <T> @Nullable T getObject(String label, Class<T> type) throws OlapException {
    return getObject(findColumn(label), type);
  }

  public @Nullable Object getObject(int column) throws OlapException {
    return getObject(column, Object.class);
  }

  public @Nullable Object getObject(String label) throws OlapException {
    return getObject(findColumn(label));
  }

  public @Nullable String getString(int column) throws OlapException {
    return getObject(column, String.class);
  }

  public @Nullable String getString(String label) throws OlapException {
    return getString(findColumn(label));
  }

  public @Nullable BigDecimal getBigDecimal(int column) throws OlapException {
    return getObject(column, BigDecimal.class);
  }

  public @Nullable BigDecimal getBigDecimal(String label) throws OlapException {
    return getBigDecimal(findColumn(label));
  }

  public @Nullable Timestamp getTimestamp(int column) throws OlapException {
    return getObject(column, Timestamp.class);
  }

  public @Nullable Timestamp getTimestamp(String label) throws OlapException {
    return getTimestamp(findColumn(label));
  }

  public boolean getBoolean(int column) throws OlapException {
    return Objects.requireNonNullElse(getObject(column, Boolean.class), false);
  }

  public boolean getBoolean(String label) throws OlapException {
    return getBoolean(findColumn(label));
  }

  public byte getByte(int column) throws OlapException {
    return Objects.requireNonNullElse(getObject(column, Byte.class), (byte) 0);
  }

  public byte getByte(String label) throws OlapException {
    return getByte(findColumn(label));
  }

  public short getShort(int column) throws OlapException {
    return Objects.requireNonNullElse(getObject(column, Short.class), (short) 0);
  }

  public short getShort(String label) throws OlapException {
    return getShort(findColumn(label));
  }

  public int getInt(int column) throws OlapException {
    return Objects.requireNonNullElse(getObject(column, Integer.class), 0);
  }

  public int getInt(String label) throws OlapException {
    return getInt(findColumn(label));
  }

  public long getLong(int column) throws OlapException {
    return Objects.requireNonNullElse(getObject(column, Long.class), 0L);
  }

  public long getLong(String label) throws OlapException {
    return getLong(findColumn(label));
  }

  public float getFloat(int column) throws OlapException {
    return Objects.requireNonNullElse(getObject(column, Float.class), 0f);
  }

  public float getFloat(String label) throws OlapException {
    return getFloat(findColumn(label));
  }

  public double getDouble(int column) throws OlapException {
    return Objects.requireNonNullElse(getObject(column, Double.class), 0d);
  }

  public double getDouble(String label) throws OlapException {
    return getDouble(findColumn(label));
  }
}
