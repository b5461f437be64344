package org.quboid.bench;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.quboid.ssb.SsbFolder;

/** The right answers, which DuckDB computes from the CSV files. */
final class SqlAnswers {
  private SqlAnswers() {}

  static Connection newDatabase() throws SQLException {
    Properties offline = new Properties();
    offline.setProperty("autoinstall_known_extensions", "false");
    offline.setProperty("autoload_known_extensions", "false");
    return DriverManager.getConnection("jdbc:duckdb:", offline);
  }

  static void load(SsbFolder data, Connection database) throws SQLException {
    for (String table : List.of("lineorder", "dates", "customer", "supplier", "part")) {
      try (PreparedStatement load =
          database.prepareStatement(
              "CREATE TABLE " + table + " AS FROM read_csv(?, header = true)")) {
        load.setString(1, data.csv(table).toAbsolutePath().toString());
        load.execute();
      }
    }
  }

  static Map<SsbQuery, Answer> of(SsbFolder data, List<SsbQuery> queries) throws SQLException {
    try (Connection database = newDatabase()) {
      load(data, database);
      Map<SsbQuery, Answer> answers = new HashMap<>();
      for (SsbQuery query : queries) {
        try (Statement statement = database.createStatement();
            ResultSet rows = statement.executeQuery(query.text("sql"))) {
          answers.put(query, Answer.of(rows));
        }
      }
      return answers;
    }
  }
}
