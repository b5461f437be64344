package org.quboid.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.quboid.config.TextFile;
import org.quboid.driver.QuboidDataSource;
import org.quboid.driver.QuboidStatement;
import org.quboid.output.Grid;
import org.quboid.output.QueryText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs one query. */
@Command(
    name = "query",
    sortOptions = false,
    description = "Run a query and print its result.",
    customSynopsis = "quboid query [SOURCE...] (--mdx TEXT | --cql TEXT | --file FILE) [OPTION...]",
    footer =
        "%nExample:%n  quboid query --mdx 'SELECT Sex.Members ON 0, Age.Members ON 1 FROM Asylum'")
final class QueryCommand implements Callable<Integer> {
  @Option(names = "--mdx", paramLabel = "TEXT", description = "The query, in MDX.")
  @Nullable String mdx;

  @Option(names = "--cql", paramLabel = "TEXT", description = "The query, in CQL.")
  @Nullable String cql;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "A file that holds MDX or CQL, or - for standard input.")
  @Nullable Path file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = Format.Name.class,
      description = "table (the default), csv or json.")
  Format format = Format.TABLE;

  @Option(
      names = "--explain",
      description =
          "Also print the algebra, the subcubes and the SPARQL or SQL, to standard error.")
  boolean explain;

  @Mixin SourceOptions sources = new SourceOptions();

  @Mixin EngineOptions engine = new EngineOptions();

  @Option(
      names = "--catalog",
      paramLabel = "NAME",
      description = "The catalog of the configuration to ask. Default: the first.")
  @Nullable String catalog;

  private final Terminal terminal;

  QueryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, SQLException {
    sources.check();
    QueryText query = query();
    try (QuboidDataSource cubes = sources.open(terminal, engine);
        OlapConnection connection = cubes.getConnection()) {
      if (catalog != null) {
        connection.setCatalog(catalog);
      }
      terminal.warn(connection.getWarnings());
      try (OlapStatement statement = connection.createStatement()) {
        return print(execute(statement, query));
      }
    }
  }

  private QueryText query() {
    if (Stream.of(mdx, cql, file).filter(Objects::nonNull).count() != 1) {
      throw sources.wrongCall("Give one query, with --mdx, --cql or --file.");
    }
    if (file == null) {
      return new QueryText("", requireNonNull(cql == null ? mdx : cql), cql != null);
    }
    return file.toString().equals("-")
        ? QueryText.read("", TextFile.read(terminal.in(), "standard input"))
        : QueryText.read(file.toString(), TextFile.read(file));
  }

  private Grid execute(OlapStatement statement, QueryText query) throws SQLException {
    QuboidStatement own = statement.unwrap(QuboidStatement.class);
    own.setExplaining(explain);
    try {
      return query.run(statement);
    } catch (SQLException failure) {
      throw query.locate(failure);
    } finally {
      // The steps up to a failure are those that explain it.
      own.getExplanation()
          .forEach(
              step ->
                  terminal.say("== " + step.title() + "\n" + step.text().stripTrailing() + "\n"));
      terminal.warn(statement.getWarnings());
    }
  }

  private int print(Grid grid) throws IOException, SQLException {
    format.write(grid, terminal.out());
    terminal.out().flush();
    if (grid.isEmpty()) {
      terminal.say("The result has no cells.");
    }
    Map<String, Integer> errors = grid.errors();
    errors.forEach(
        (message, cells) ->
            terminal.say("Error in " + cells + (cells == 1 ? " cell: " : " cells: ") + message));
    return errors.isEmpty() ? Failures.DONE : Failures.FAULT;
  }
}
