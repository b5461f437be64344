package org.quboid.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quboid.driver.QuboidStatement;
import org.quboid.ssb.SsbFolder;

/** Times the SQL that Quboid writes on a DuckDB of its own. */
final class DuckDbAlone implements Runner, AutoCloseable {
  private final Map<SsbQuery, List<String>> statements = new HashMap<>();
  private final Connection database;

  /** {@code kind} is VIEW to read the Parquet files, or TABLE to hold them unpacked in memory. */
  DuckDbAlone(SsbFolder data, String kind) throws IOException, SQLException {
    try (Connection quboid = DriverManager.getConnection(QuboidJvm.url(data, false));
        QuboidStatement statement = quboid.createStatement().unwrap(QuboidStatement.class)) {
      statement.setExplaining(true);
      for (SsbQuery query : SsbQuery.ALL) {
        statement.executeOlapQuery(query.text("mdx")).close();
        statements.put(
            query,
            statement.getExplanation().stream()
                .filter(step -> step.title().equals("SQL"))
                .map(QuboidStatement.Step::text)
                .toList());
      }
    }
    database = SqlAnswers.newDatabase();
    try (Stream<Path> files = Files.walk(data.snapshot())) {
      for (Path file :
          files.filter(file -> String.valueOf(file.getFileName()).startsWith("facts_")).toList()) {
        String table = String.valueOf(file.getFileName()).replaceFirst("-.*", "");
        try (Statement load = database.createStatement()) {
          load.execute("SET parquet_metadata_cache = true");
          load.execute(
              "CREATE %s %s AS FROM read_parquet('%s')"
                  .formatted(kind, table, file.toString().replace("'", "''")));
        }
      }
    }
  }

  /** Its rows hold ordinals, so they are checked where Quboid has named them. */
  @Override
  public Outcome run(SsbQuery query, int cap) {
    long start = System.nanoTime();
    for (String sql : requireNonNull(statements.get(query))) {
      try (Statement statement = database.createStatement();
          ResultSet rows = statement.executeQuery(sql)) {
        int width = rows.getMetaData().getColumnCount();
        while (rows.next()) {
          for (int column = 1; column <= width; column++) {
            rows.getObject(column);
          }
        }
      } catch (SQLException failure) {
        return new Outcome.Fault(String.valueOf(failure.getMessage()));
      }
    }
    return new Outcome.Timed(new Figure(DriverRunner.secondsSince(start), false));
  }

  @Override
  public void close() throws SQLException {
    database.close();
  }
}
