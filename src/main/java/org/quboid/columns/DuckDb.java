package org.quboid.columns;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDriver;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;

/** An embedded DuckDB with no database file. What outgrows its memory goes to a folder. */
final class DuckDb implements SqlEngine {
  private static final String MEMORY = "3GB";

  private final DuckDBConnection root;
  private final Deque<DuckDBConnection> idle = new ConcurrentLinkedDeque<>();

  /** Writes rows into a table. */
  interface Filler {
    void fill(DuckDBAppender rows) throws SQLException;
  }

  DuckDb(Path spill) {
    Properties settings = new Properties();
    settings.putAll(
        Map.of(
            "autoinstall_known_extensions",
            "false",
            "autoload_known_extensions",
            "false",
            "allow_community_extensions",
            "false",
            "memory_limit",
            MEMORY,
            "temp_directory",
            spill.toString()));
    try {
      root = (DuckDBConnection) new DuckDBDriver().connect("jdbc:duckdb:", settings);
    } catch (SQLException failure) {
      throw failed(failure);
    }
    // A snapshot's files never change, so what was read of them need not be checked again.
    run("SET GLOBAL parquet_metadata_cache = true");
  }

  static String quoted(Object text) {
    return "'" + text.toString().replace("'", "''") + "'";
  }

  static String reading(List<Path> files) {
    return files.stream()
        .map(file -> quoted(file.toString().replaceAll("[*?\\[]", "[$0]")))
        .collect(Collectors.joining(", ", "read_parquet([", "], hive_partitioning = false)"));
  }

  @Override
  public void define(String table, List<Path> files) {
    run("CREATE OR REPLACE VIEW " + table + " AS SELECT * FROM " + reading(files));
  }

  void run(String sql) {
    select(sql, QueryContext.unlimited(), row -> {});
  }

  List<@Nullable Object[]> rows(String sql) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    select(sql, QueryContext.unlimited(), rows::add);
    return rows;
  }

  void write(String select, Path file, String options) {
    run("COPY (" + select + ") TO " + quoted(file) + " (FORMAT parquet, " + options + ")");
  }

  /** Makes a table, given its columns as SQL declares them. */
  void create(String table, String columns, Filler filler) {
    run("CREATE OR REPLACE TABLE " + table + " (" + columns + ")");
    try (DuckDBConnection own = root.duplicate();
        DuckDBAppender rows = own.createAppender(DuckDBConnection.DEFAULT_SCHEMA, table)) {
      filler.fill(rows);
      rows.flush();
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }

  @Override
  public void select(String sql, QueryContext context, Consumer<@Nullable Object[]> rows) {
    context.check();
    try {
      DuckDBConnection known = idle.pollFirst();
      DuckDBConnection connection = known != null ? known : root.duplicate();
      try {
        select(connection, sql, context, rows);
      } finally {
        idle.addFirst(connection);
      }
    } catch (SQLException failure) {
      context.check();
      throw failed(failure);
    }
  }

  private static void select(
      DuckDBConnection connection,
      String sql,
      QueryContext context,
      Consumer<@Nullable Object[]> rows)
      throws SQLException {
    try (Statement statement = connection.createStatement();
        Interruption unused = new Interruption(statement, context)) {
      if (!statement.execute(sql)) {
        return;
      }
      try (ResultSet result = statement.getResultSet()) {
        int width = result.getMetaData().getColumnCount();
        for (long count = 1; result.next(); count++) {
          @Nullable Object[] row = new Object[width];
          for (int column = 0; column < width; column++) {
            row[column] = result.getObject(column + 1);
          }
          rows.accept(row);
          if (count % 4096 == 0) {
            context.check();
          }
        }
      }
      context.check();
    }
  }

  private static QuboidException failed(SQLException failure) {
    return QuboidException.store(
        "DuckDB failed: "
            + String.valueOf(failure.getMessage())
                .lines()
                .filter(line -> !line.contains("pending query result"))
                .findFirst()
                .orElse(""),
        failure);
  }

  @Override
  public void close() {
    try {
      for (DuckDBConnection connection : idle) {
        connection.close();
      }
      root.close();
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }
}
