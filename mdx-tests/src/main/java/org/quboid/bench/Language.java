package org.quboid.bench;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;

/** The languages in which the driver is asked. */
public enum Language {
  CQL,
  MDX;

  /** Runs a query and reads all of its result. A limit of 0 seconds is none. */
  Answer ask(Connection connection, SsbQuery query, int limit) throws SQLException {
    String text = query.text(name().toLowerCase(Locale.ROOT));
    try (OlapStatement statement = connection.unwrap(OlapConnection.class).createStatement()) {
      statement.setQueryTimeout(limit);
      if (this == CQL) {
        try (ResultSet rows = statement.executeQuery(text)) {
          return Answer.of(rows);
        }
      }
      try (CellSet cells = statement.executeOlapQuery(text)) {
        return Answer.of(cells);
      }
    }
  }
}
