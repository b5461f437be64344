package org.quboid.driver;

import java.sql.SQLException;
import java.util.List;
import org.olap4j.OlapStatement;

/** What Quboid's statements can do beyond olap4j. Get one by {@code statement.unwrap}. */
public interface QuboidStatement extends OlapStatement {
  /** One step on the way to an answer, such as a subcube or the SPARQL for it. */
  record Step(String title, String text) {}

  /** Has the queries that follow record their steps, or stops that. It is off at first. */
  void setExplaining(boolean explaining) throws SQLException;

  /** Has queries that are explained pass the cache by, and add the naive SPARQL and timings. */
  void setThorough(boolean thorough) throws SQLException;

  /** Returns the steps of the latest query, as far as it got. They are for people to read. */
  List<Step> getExplanation() throws SQLException;
}
