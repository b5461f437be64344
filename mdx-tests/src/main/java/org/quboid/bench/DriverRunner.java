package org.quboid.bench;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;

/** Times queries through the driver, from the text to the last row, and checks their answers. */
record DriverRunner(Connection connection, Language language, Map<SsbQuery, Answer> expected)
    implements Runner {
  private static final String TIMED_OUT = "HYT00";

  @Override
  public Outcome run(SsbQuery query, int cap) {
    long start = System.nanoTime();
    try {
      Answer answer = language.ask(connection, query, cap);
      double seconds = secondsSince(start);
      Outcome timed = new Outcome.Timed(new Figure(Math.min(seconds, cap), seconds > cap));
      return Outcome.checked(timed, answer, requireNonNull(expected.get(query)));
    } catch (SQLException failure) {
      return failed(failure, start, cap);
    }
  }

  /** A store that gives up early, on a limit of its own, has not taken as long as the cap. */
  static Outcome failed(SQLException failure, long start, int cap) {
    return TIMED_OUT.equals(failure.getSQLState()) && secondsSince(start) >= cap
        ? new Outcome.Timed(new Figure(cap, true))
        : new Outcome.Fault(String.valueOf(failure.getMessage()));
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
