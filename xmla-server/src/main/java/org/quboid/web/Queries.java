package org.quboid.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.quboid.cube.QuboidException;
import org.quboid.driver.QuboidStatement;
import org.quboid.mdx.syntax.Drafts;
import org.quboid.output.CsvOutput;
import org.quboid.output.Grid;
import org.quboid.output.JsonOutput;
import org.quboid.output.QueryText;
import org.quboid.output.XlsxOutput;

/** Runs the queries of the API, and cancels them by the ids that their callers chose. */
final class Queries {
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  private static final int MOST_CANCELLED = 1000;
  private static final int LONGEST_ID = 100;

  private final Map<String, OlapStatement> running = new ConcurrentHashMap<>();

  /** The latest, since a cancel may overtake its query. */
  private final Set<String> cancelled =
      Collections.synchronizedSet(
          Collections.newSetFromMap(
              new LinkedHashMap<>() {
                @Override
                protected boolean removeEldestEntry(Map.Entry<String, Boolean> eldest) {
                  return size() > MOST_CANCELLED;
                }
              }));

  void run(OlapConnection connection, Arguments arguments, Reply reply)
      throws IOException, SQLException {
    QueryText query = QueryText.read("", arguments.required("query"));
    String format = arguments.choice("format", "json", "csv", "xlsx");
    boolean details = arguments.flag("details");
    boolean explain = arguments.flag("explain");
    int maxCells = arguments.count("maxCells", 0);
    if (!query.isCql() && Drafts.isRefresh(query.text())) {
      throw QuboidException.unsupported(
          "REFRESH CUBE is not offered here, since a shared link can hold any query.");
    }
    try (QuboidStatement statement = connection.createStatement().unwrap(QuboidStatement.class)) {
      statement.setExplaining(explain);
      statement.setThorough(true);
      long start = System.nanoTime();
      Grid grid =
          run(
              query,
              statement,
              arguments.optional("id").orElseGet(() -> UUID.randomUUID().toString()));
      double milliseconds = Math.round((System.nanoTime() - start) / 1e5) / 10.0;
      if (!format.equals("json")) {
        export(grid, format, reply);
        return;
      }
      int rows =
          maxCells == 0
              ? grid.rowCount()
              : Math.min(
                  grid.rowCount(), Math.max(1, maxCells / Math.max(1, grid.columns().size())));
      reply.object(
          json -> {
            JsonOutput.texts(json, "rowTitles", grid.rowTitles());
            json.writeNumberField("rowCount", grid.rowCount());
            JsonOutput.fields(json, grid, rows, details);
            json.writeNumberField("milliseconds", milliseconds);
            account(json, statement);
          });
    }
  }

  void cancel(String id, Reply reply) throws IOException, SQLException {
    cancelled.add(checked(id));
    OlapStatement statement = running.remove(id);
    if (statement != null) {
      // Unlike a cancel, this also stops a query that is only about to begin.
      statement.close();
    }
    reply.object(json -> json.writeBooleanField("running", statement != null));
  }

  private Grid run(QueryText query, OlapStatement statement, String id) throws SQLException {
    if (running.putIfAbsent(checked(id), statement) != null) {
      throw QuboidException.invalid("Another query with the id \"" + id + "\" is running.");
    }
    try {
      requireWanted(id);
      return query.run(statement);
    } finally {
      running.remove(id, statement);
      // Whatever came of a statement that was closed under it, the caller hears of the cancel.
      requireWanted(id);
    }
  }

  private void requireWanted(String id) {
    if (cancelled.contains(id)) {
      throw new QuboidException(
          QuboidException.Kind.CANCELLED, "The query was cancelled.", null, null);
    }
  }

  private static String checked(String id) {
    if (id.length() > LONGEST_ID) {
      throw QuboidException.invalid("An id may have " + LONGEST_ID + " characters at most.");
    }
    return id;
  }

  private static void export(Grid grid, String format, Reply reply)
      throws IOException, SQLException {
    reply
        .response()
        .getHeaders()
        .put(HttpHeader.CONTENT_DISPOSITION, "attachment; filename=result." + format);
    if (format.equals("csv")) {
      reply.text("text/csv", out -> CsvOutput.write(grid, out));
    } else {
      XlsxOutput.requireFit(grid);
      reply.bytes(XLSX, out -> XlsxOutput.write(grid, out));
    }
  }

  private static void account(JsonGenerator json, QuboidStatement statement)
      throws IOException, SQLException {
    JsonOutput.texts(
        json,
        "warnings",
        Stream.iterate(statement.getWarnings(), Objects::nonNull, SQLWarning::getNextWarning)
            .map(warning -> String.valueOf(warning.getMessage()))
            .toList());
    json.writeArrayFieldStart("steps");
    for (QuboidStatement.Step step : statement.getExplanation()) {
      json.writeStartObject();
      json.writeStringField("title", step.title());
      json.writeStringField("text", step.text());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
