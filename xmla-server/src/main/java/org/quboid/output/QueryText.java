package org.quboid.output;

import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.olap4j.OlapStatement;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.syntax.Drafts;

/**
 * A query as the user wrote it.
 *
 * @param file empty if it came from no file
 */
public record QueryText(String file, String text, boolean isCql) {
  /** How many characters are shown on either side of a mistake in a long line. */
  private static final int CONTEXT = 60;

  private static final Pattern CQL_START =
      Pattern.compile(
          "(?i)[\\s\\p{Z}]*+([#$]|(PREFIX|QUERY|ROLLUP|DRILLDOWN|SLICE|DICE|PROJECT)\\b)");

  /** Tells the language of a file by its ending, or by how it begins. */
  public static QueryText read(String file, String text) {
    String name = file.toLowerCase(Locale.ROOT);
    boolean looksLikeCql = !name.endsWith(".mdx") && CQL_START.matcher(text).lookingAt();
    return new QueryText(file, text, name.endsWith(".cql") || looksLikeCql);
  }

  /** Runs it, and lays its result flat. */
  public Grid run(OlapStatement statement) throws SQLException {
    if (isCql) {
      return RowGrid.of(statement.executeQuery(text), statement.getConnection());
    }
    return Drafts.isDrillThrough(text)
        ? ObservationGrid.of(statement.executeQuery(text), statement.getConnection().getLocale())
        : CellGrid.of(statement.executeOlapQuery(text));
  }

  /** Adds the file's name and the line with a caret, if the failure has a place in this query. */
  public SQLException locate(SQLException failure) {
    if (failure.getCause() instanceof QuboidException cause) {
      Optional<Place> place = cause.place().filter(where -> where.file().isEmpty());
      if (place.isPresent()) {
        Place where = new Place(file, place.get().line(), place.get().column());
        return new SQLException(
            where + ": " + cause.reason() + excerpt(where), failure.getSQLState(), failure);
      }
    }
    return failure;
  }

  private String excerpt(Place place) {
    String line = text.lines().skip(Math.max(0, place.line() - 1)).findFirst().orElse("");
    if (line.isBlank()) {
      return "";
    }
    int at = (int) Math.min(Math.max(0, place.column() - 1), line.length());
    String before = line.substring(0, at);
    String after = line.substring(at);
    if (before.codePointCount(0, at) > CONTEXT) {
      before = "..." + before.substring(before.offsetByCodePoints(at, -CONTEXT));
    }
    if (after.codePointCount(0, after.length()) > CONTEXT) {
      after = after.substring(0, after.offsetByCodePoints(0, CONTEXT)) + "...";
    }
    String lead = "  " + Text.line(before);
    return "\n" + lead + Text.line(after) + "\n" + " ".repeat(Text.width(lead)) + "^";
  }
}
