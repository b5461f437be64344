package org.quboid.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.olap4j.Position;
import org.olap4j.metadata.Member;
import org.quboid.driver.QuboidDataSource;

/** Times queries of one {@link SparseCube}, in MDX through the driver and in plain SPARQL. */
final class SparseTrial implements AutoCloseable {
  private final SparseCube cube;
  private final Graph graph;
  private final Connection connection;
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

  /** The median processor times of a query, in seconds. */
  record Timing(int cells, Figure mdx, Figure sparql) {}

  /** Hands over each cell that is not empty: its members that are not All, and its amount. */
  private interface Asker {
    void ask(BiConsumer<List<String>, Long> cells) throws SQLException;
  }

  SparseTrial(SparseCube cube, Path file) throws IOException, SQLException {
    cube.write(file);
    this.cube = cube;
    this.graph = RDFParser.source(file).toGraph();
    this.connection =
        DriverManager.getConnection(
            QuboidDataSource.url(List.of(file.toString()), Optional.empty())
                + ";Engine=sparql;Cache=false");
  }

  /** A first run of each is checked and not timed. The others take turns. */
  Timing time(SparseQuery query, int runs) throws SQLException {
    Asker mdx = cells -> askMdx(query, cells);
    Asker sparql = cells -> askSparql(query, cells);
    check(query, "MDX", mdx);
    int size = check(query, "SPARQL", sparql);
    List<Figure> mdxTimes = new ArrayList<>();
    List<Figure> sparqlTimes = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      mdxTimes.add(time(mdx));
      sparqlTimes.add(time(sparql));
    }
    return new Timing(size, Figure.median(mdxTimes), Figure.median(sparqlTimes));
  }

  private int check(SparseQuery query, String language, Asker asker) throws SQLException {
    Map<Set<String>, Long> missing = query.expected(cube);
    int size = missing.size();
    List<String> wrong = new ArrayList<>();
    asker.ask(
        (members, amount) -> {
          if (!missing.remove(Set.copyOf(members), amount)) {
            wrong.add(members + " = " + amount);
          }
        });
    if (!wrong.isEmpty() || !missing.isEmpty()) {
      throw new SQLException(
          "%s: of %s cells in %s, %s are missing and %s are wrong. %s"
              .formatted(
                  query.name(),
                  size,
                  language,
                  missing.size(),
                  wrong.size(),
                  wrong.stream().findFirst().orElse("")));
    }
    return size;
  }

  private Figure time(Asker asker) throws SQLException {
    long start = threads.getCurrentThreadCpuTime();
    asker.ask((members, amount) -> {});
    return new Figure((threads.getCurrentThreadCpuTime() - start) / 1e9, false);
  }

  private void askMdx(SparseQuery query, BiConsumer<List<String>, Long> cells) throws SQLException {
    try (OlapStatement statement = connection.unwrap(OlapConnection.class).createStatement()) {
      CellSet result = statement.executeOlapQuery(query.mdx());
      for (Position row : result.getAxes().get(1)) {
        boolean empty = true;
        for (Position column : result.getAxes().get(0)) {
          if (result.getCell(column, row).getValue() instanceof Number amount) {
            empty = false;
            cells.accept(names(column, row), amount.longValue());
          }
        }
        if (empty) {
          throw new SQLException(query.name() + ": the row " + names(row) + " is empty.");
        }
      }
    }
  }

  private static List<String> names(Position... positions) {
    List<String> names = new ArrayList<>();
    for (Position position : positions) {
      for (Member member : position.getMembers()) {
        if (member.getMemberType() == Member.Type.REGULAR) {
          names.add(member.getName());
        }
      }
    }
    return names;
  }

  private void askSparql(SparseQuery query, BiConsumer<List<String>, Long> cells) {
    for (String text : query.sparql()) {
      try (QueryExec execution = QueryExec.graph(graph).query(text).build()) {
        execution
            .select()
            .forEachRemaining(
                row -> {
                  List<String> names = new ArrayList<>();
                  row.forEach(
                      (variable, term) -> {
                        if (term.isURI()) {
                          names.add(term.getURI().substring(SparseCube.NAMESPACE.length()));
                        }
                      });
                  // A grouped query that matches nothing may give one row without a sum.
                  if (row.contains("sum")) {
                    cells.accept(names, Long.valueOf(row.get("sum").getLiteralLexicalForm()));
                  }
                });
      }
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
