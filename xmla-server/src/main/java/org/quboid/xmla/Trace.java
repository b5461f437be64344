package org.quboid.xmla;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.quboid.driver.QuboidStatement;
import org.quboid.xmla.soap.Fault;
import org.quboid.xmla.soap.XmlaRequest;

/**
 * The account of one request. It takes only what is named here, so that neither a password among
 * the properties nor a session's id gets into a log.
 */
final class Trace implements AutoCloseable {
  private static final int LONGEST_PART = 10_000;
  private static final Set<String> STEPS = Set.of("Subcube", "Listing");

  private final Optional<Consumer<String>> log;
  private final XmlaService.Client client;
  private final long started = System.nanoTime();
  private final List<String> parts = new ArrayList<>();
  private String method = "Request";

  Trace(Optional<Consumer<String>> log, XmlaService.Client client) {
    this.log = log;
    this.client = client;
  }

  void request(XmlaRequest request) {
    method = request.method().getClass().getSimpleName();
    request.properties().catalog().ifPresent(catalog -> add("Catalog", () -> catalog));
    if (request.method() instanceof XmlaRequest.Discover discover) {
      add("Rowset", discover::requestType);
      discover
          .restrictions()
          .byName()
          .forEach((name, values) -> add(name, () -> String.join(", ", values)));
    } else if (request.method() instanceof XmlaRequest.Execute execute) {
      add("Statement", execute::statement);
      execute.parameters().forEach((name, value) -> add("@" + name, () -> String.valueOf(value)));
    }
  }

  void follow(Statement statement) throws SQLException {
    if (log.isPresent() && statement instanceof QuboidStatement own) {
      own.setExplaining(true);
    }
  }

  void ran(Statement statement) throws SQLException {
    if (log.isPresent() && statement instanceof QuboidStatement own) {
      own.getExplanation().stream()
          .filter(step -> STEPS.contains(step.title()))
          .forEach(step -> add(step.title(), step::text));
    }
    add("Computed in", this::elapsed);
  }

  void failed(Throwable failure) {
    add(
        "Fault",
        () ->
            failure instanceof IOException
                ? "The connection broke."
                : String.valueOf(Fault.of(failure).getMessage()));
  }

  @Override
  public void close() {
    log.ifPresent(
        out -> {
          String agent = client.userAgent().isEmpty() ? "" : " from " + shown(client.userAgent());
          out.accept(
              Instant.now().truncatedTo(ChronoUnit.MILLIS)
                  + " "
                  + method
                  + agent
                  + ", "
                  + elapsed()
                  + String.join("", parts));
        });
  }

  private void add(String title, Supplier<String> text) {
    if (log.isPresent()) {
      parts.add("\n  " + shown(title + ": " + text.get().strip()));
    }
  }

  /** Indents a client's lines, so that none can pass for an entry of its own. */
  private static String shown(String text) {
    String cut = text.length() > LONGEST_PART ? text.substring(0, LONGEST_PART) + "…" : text;
    return cut.lines()
        .map(line -> line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "))
        .collect(joining("\n    "));
  }

  private String elapsed() {
    return (System.nanoTime() - started) / 1_000_000 + " ms";
  }
}
