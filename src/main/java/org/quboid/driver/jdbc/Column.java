package org.quboid.driver.jdbc;

import java.math.BigDecimal;
import java.sql.JDBCType;
import java.sql.Timestamp;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapException;

/**
 * A column of a {@link Table}: its name, its type, and how to read it from a row.
 *
 * @param <R> what a row stands for
 */
public record Column<R>(String name, String label, Type type, Reader<R> reader) {
  public Column(String name, Type type, Reader<R> reader) {
    this(name, name, type, reader);
  }

  /** A column's type in JDBC, and the class of its values. */
  public enum Type {
    TEXT(JDBCType.VARCHAR, String.class),
    BOOLEAN(JDBCType.BOOLEAN, Boolean.class),
    INTEGER(JDBCType.INTEGER, Integer.class),
    LONG(JDBCType.BIGINT, Long.class),
    DECIMAL(JDBCType.DECIMAL, BigDecimal.class),
    DOUBLE(JDBCType.DOUBLE, Double.class),
    TIMESTAMP(JDBCType.TIMESTAMP, Timestamp.class);

    final JDBCType jdbc;
    final Class<?> java;

    Type(JDBCType jdbc, Class<?> java) {
      this.jdbc = jdbc;
      this.java = java;
    }
  }

  /** A value of a text column that gives what it names to a caller who asks for that class. */
  public record Captioned(String caption, Object named) {}

  /** Gives a row's value in one column. */
  public interface Reader<R> {
    @Nullable Object read(R row) throws OlapException;
  }

  public static <R> Column<R> text(String name, Reader<R> reader) {
    return new Column<>(name, Type.TEXT, reader);
  }

  public static <R> Column<R> integer(String name, Reader<R> reader) {
    return new Column<>(name, Type.INTEGER, reader);
  }

  public static <R> Column<R> flag(String name, Reader<R> reader) {
    return new Column<>(name, Type.BOOLEAN, reader);
  }

  /** Returns a column that is null in every row. */
  public static <R> Column<R> absent(String name, Type type) {
    return new Column<>(name, type, row -> null);
  }
}
