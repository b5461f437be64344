package org.quboid.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.olap4j.OlapConnection;
import org.quboid.backends.Hosted;
import org.quboid.driver.QuboidStatement;
import org.quboid.scripts.Script.Check;

/** Carries out the checks of one script over a JDBC connection. */
final class ScriptRun implements AutoCloseable {
  private static final String OUR_OWN_BUG = "XX000";
  private static final Pattern RANGE = Pattern.compile("(\\d+)(?: to (\\d+))?");

  private final Hosted hosted;
  private final OlapConnection connection;

  /** How many queries each statement took when it last ran. */
  private final Map<String, Long> queries = new HashMap<>();

  private SQLWarning latestWarnings;

  ScriptRun(Hosted hosted) throws SQLException {
    this.hosted = hosted;
    this.connection =
        hosted
            .despiteOneCrash(() -> DriverManager.getConnection(hosted.jdbcUrl()))
            .unwrap(OlapConnection.class);
  }

  void check(Check check) throws SQLException {
    switch (check.directive()) {
      case "!ok" -> {
        Grid expected = Grid.parse(check.expected());
        assertThat(execute(check).shortenedLike(expected).toString())
            .as(check.statement())
            .isEqualTo(expected.toString());
      }
      case "!error" -> {
        SQLException error =
            assertThrows(SQLException.class, () -> execute(check), check.statement());
        assertThat(error.getSQLState()).as("state of %s", error).isNotEqualTo(OUR_OWN_BUG);
        assertSays(error.getMessage(), check);
      }
      case "!queries" -> checkQueries(check);
      case "!warnings" ->
          assertSays(messages(connection.getWarnings()) + messages(latestWarnings), check);
      default -> throw new IllegalArgumentException("No directive is called " + check.directive());
    }
  }

  @Override
  public void close() throws SQLException {
    try (hosted) {
      connection.close();
    }
  }

  private Grid execute(Check check) throws SQLException {
    return hosted.despiteOneCrash(() -> executeOnce(check));
  }

  private Grid executeOnce(Check check) throws SQLException {
    connection.setLocale(
        Locale.forLanguageTag(check.argument().isEmpty() ? "en" : check.argument()));
    try (QuboidStatement statement = connection.createStatement().unwrap(QuboidStatement.class)) {
      statement.setExplaining(true);
      Grid grid =
          Script.isCql(check.statement()) || check.statement().startsWith("DRILLTHROUGH")
              ? Grid.of(statement.executeQuery(check.statement()))
              : Grid.of(statement.executeOlapQuery(check.statement()));
      queries.put(
          check.statement(),
          statement.getExplanation().stream()
              .filter(step -> step.title().equals(hosted.queryLanguage()))
              .count());
      latestWarnings = statement.getWarnings();
      return grid;
    }
  }

  private void checkQueries(Check check) {
    Matcher range = RANGE.matcher(check.argument());
    if (!range.matches()
        || !check.expected().isEmpty()
        || !queries.containsKey(check.statement())) {
      throw new IllegalArgumentException(
          "Write \"!queries 2\" or \"!queries 1 to 2\" right after an !ok that passes.");
    }
    assertThat(queries.get(check.statement()))
        .as("%s queries for %s", hosted.queryLanguage(), check.statement())
        .isBetween(
            Long.valueOf(range.group(1)),
            Long.valueOf(range.group(range.group(2) == null ? 1 : 2)));
  }

  private static String messages(SQLWarning first) {
    StringJoiner all = new StringJoiner("\n");
    for (SQLWarning next = first; next != null; next = next.getNextWarning()) {
      all.add(next.getMessage());
    }
    return all.toString();
  }

  private static void assertSays(String message, Check check) {
    assertThat(check.expected()).as("what %s is to say", check.directive()).isNotEmpty();
    assertThat(message).contains(check.expected());
  }
}
