package org.quboid.testing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quboid.algebra.Operation;
import org.quboid.algebra.QueryContext;
import org.quboid.cql.Cql;
import org.quboid.cql.CqlResult;
import org.quboid.cube.Numbers;
import org.quboid.cube.Warning;
import org.quboid.engine.Engine;

/** Runs CQL on a cube in Turtle. */
public final class Programs {
  private final Cql cql;
  private QueryContext latest = QueryContext.unlimited();

  public Programs(String turtle) {
    Engine engine = Cubes.open(turtle);
    this.cql = new Cql(engine.cubes(), engine, Locale.ENGLISH);
  }

  public Operation bind(String text) {
    return cql.bind(text, QueryContext.unlimited());
  }

  public CqlResult execute(String text) {
    latest = new QueryContext(null, true);
    return cql.execute(text, latest);
  }

  /** Returns each row as the keys of its members and its values, with spaces between. */
  public List<String> rows(String text) {
    CqlResult result = execute(text);
    return result.rows().stream()
        .map(
            row ->
                Stream.concat(
                        result.levels().stream()
                            .map(level -> result.memberOn(level).apply(row).key()),
                        result.measures().stream()
                            .map(row::value)
                            .map(value -> value == null ? "empty" : Numbers.toText(value)))
                    .collect(joining(" ")))
        .toList();
  }

  /** Returns the warnings of the latest run. */
  public List<String> warnings() {
    return latest.warnings().stream().map(Warning::message).toList();
  }

  /** Returns the steps of the latest run's explanation that have this title. */
  public List<String> traced(String title) {
    return latest.trace().stream()
        .filter(entry -> entry.title().equals(title))
        .map(QueryContext.TraceEntry::text)
        .toList();
  }
}
