package org.quboid.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.quboid.tpch.TpchData;
import org.quboid.tpch.TpchFolder;

/**
 * One of the 22 queries of TPC-H. Each is written in MDX and SQL, with its columns in one order.
 */
public record TpchQuery(int number) {
  public static final List<TpchQuery> ALL =
      IntStream.rangeClosed(1, 22).mapToObj(TpchQuery::new).toList();

  /** Returns a database with the rows of the CSV files, to which the SQL can be put. */
  static Connection database(TpchFolder data) throws IOException, SQLException {
    String tables = Files.readString(data.tables());
    Connection database = SqlAnswers.newDatabase();
    try (Statement statement = database.createStatement()) {
      statement.execute(tables);
      for (String table : TpchData.TABLES) {
        try (PreparedStatement load =
            database.prepareStatement(
                "INSERT INTO " + table + " FROM read_csv(?, header = true, all_varchar = true)")) {
          load.setString(1, data.csv(table).toAbsolutePath().toString());
          load.execute();
        }
      }
      return database;
    } catch (SQLException failure) {
      database.close();
      throw failure;
    }
  }

  TpchAnswer askInSql(Connection database) throws SQLException {
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(text("sql"))) {
      return TpchAnswer.of(rows);
    }
  }

  /** Runs the MDX and reads all of its result, in at most {@code limit} seconds. */
  TpchAnswer askInMdx(Connection connection, int limit) throws SQLException {
    try (OlapStatement statement = connection.unwrap(OlapConnection.class).createStatement()) {
      statement.setQueryTimeout(limit);
      try (CellSet cells = statement.executeOlapQuery(text("mdx"))) {
        return TpchAnswer.of(cells);
      }
    }
  }

  private String text(String extension) {
    return SsbQuery.resource("tpch/" + number + "." + extension);
  }
}
