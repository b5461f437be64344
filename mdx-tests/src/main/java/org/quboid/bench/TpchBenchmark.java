package org.quboid.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.quboid.driver.LoadListener;
import org.quboid.driver.QuboidDataSource;
import org.quboid.driver.QuboidDenormalizer;
import org.quboid.driver.QuboidSnapshot;
import org.quboid.tpch.TpchData;
import org.quboid.tpch.TpchFolder;

/** Measures TPC-H in a triple store and in a column snapshot, and checks every answer. */
public final class TpchBenchmark {
  /** What is measured. A query stops after {@code cap} seconds. */
  public record Settings(
      double scale,
      TpchStore store,
      List<Layout> layouts,
      List<TpchQuery> queries,
      int runs,
      int cap) {}

  /** How the cubes are kept. */
  public enum Layout {
    SNOWFLAKE,
    STAR,
    FULL,
    COLUMNS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Settings settings;
  private final TpchFolder data;
  private final Markdown report;
  private final Map<TpchQuery, TpchAnswer> expected = new HashMap<>();
  private final Map<TpchQuery, List<Outcome>> outcomes = new LinkedHashMap<>();

  /** The data and its stores are written into {@code folder}, which must be empty. */
  public TpchBenchmark(Settings settings, Path folder, PrintWriter out) {
    this.settings = settings;
    this.data = new TpchFolder(folder);
    this.report = new Markdown(out);
  }

  /** Returns whether no query failed or had a wrong answer. */
  public boolean run() throws IOException, SQLException {
    TpchData.write(data, settings.scale());
    try (Connection database = TpchQuery.database(data)) {
      for (TpchQuery query : settings.queries()) {
        expected.put(query, query.askInSql(database));
      }
    }
    report.print(
        String.format(
            Locale.ROOT,
            "Made-up TPC-H data at scale %s, %s, %d cores, Java %d. Times are in seconds.",
            settings.scale(),
            settings.store(),
            Runtime.getRuntime().availableProcessors(),
            Runtime.version().feature()));
    report.header(List.of("Layout", "Triples", "Writing", "Loading", "Connecting"));
    for (Layout layout : settings.layouts()) {
      measure(layout);
    }
    printTimes();
    return printFaults();
  }

  private void measure(Layout layout) throws IOException, SQLException {
    Path folder = Files.createDirectory(data.root().resolve(layout.toString()));
    String sources = QuboidDataSource.url(List.of(), Optional.of(data.configuration()));
    long start = System.nanoTime();
    if (layout == Layout.COLUMNS) {
      QuboidSnapshot.write(sources, folder, LoadListener.NONE);
      ask(
          new Target.Elsewhere(folder.toString()),
          "columns",
          List.of(layout.toString(), "-", since(start), "-"));
    } else {
      List<Path> files = files(layout, sources);
      String writing = layout == Layout.SNOWFLAKE ? "-" : since(start);
      start = System.nanoTime();
      try (Target target = settings.store().load(files, folder, settings.scale())) {
        String loading = since(start);
        String triples = String.format(Locale.ROOT, "%,d", TpchStore.triples(target));
        ask(target, "sparql", List.of(layout.toString(), triples, writing, loading));
      }
    }
    PathUtils.deleteDirectory(folder);
  }

  private List<Path> files(Layout layout, String sources) throws IOException, SQLException {
    if (layout == Layout.SNOWFLAKE) {
      try (Stream<Path> files = Files.list(data.rdf())) {
        return files.sorted().toList();
      }
    }
    Path file = data.root().resolve(layout + ".ttl");
    QuboidDenormalizer.write(
        sources, QuboidDenormalizer.Pattern.valueOf(layout.name()), file, LoadListener.NONE);
    return List.of(file);
  }

  /** Ends the layout's row of the first table, and then times the queries. */
  private void ask(Target target, String engine, List<String> row)
      throws IOException, SQLException {
    Path configuration =
        Files.writeString(
            data.root().resolve("measured.yaml"), TpchData.configuration(target.source()));
    String url = QuboidDataSource.url(List.of(), Optional.of(configuration));
    long start = System.nanoTime();
    try (Connection connection =
        DriverManager.getConnection(url + ";Cache=false;Engine=" + engine)) {
      report.row(Stream.concat(row.stream(), Stream.of(since(start))).toList());
      for (TpchQuery query : settings.queries()) {
        Outcome outcome = time(query, connection);
        outcomes.computeIfAbsent(query, unused -> new ArrayList<>()).add(outcome);
        if (outcome.capped()) {
          target.settle();
        }
      }
    }
  }

  private Outcome time(TpchQuery query, Connection connection) {
    List<Figure> times = new ArrayList<>();
    while (times.size() < settings.runs()) {
      long start = System.nanoTime();
      try {
        TpchAnswer answer = query.askInMdx(connection, settings.cap());
        times.add(new Figure(DriverRunner.secondsSince(start), false));
        Optional<String> difference = answer.differenceFrom(requireNonNull(expected.get(query)));
        if (difference.isPresent()) {
          return new Outcome.Fault("The answer is wrong: " + difference.get() + ".");
        }
      } catch (SQLException failure) {
        return DriverRunner.failed(failure, start, settings.cap());
      }
    }
    return new Outcome.Timed(Figure.median(times));
  }

  private void printTimes() {
    report.header(
        Stream.concat(Stream.of("Query"), settings.layouts().stream().map(Layout::toString))
            .toList());
    outcomes.forEach(
        (query, row) -> printRow(String.valueOf(query.number()), row.stream().map(Outcome::time)));
    // Like is compared with like: a query with a fault in one layout counts in none.
    List<List<Outcome>> whole =
        outcomes.values().stream()
            .filter(row -> row.stream().allMatch(outcome -> outcome.time().isPresent()))
            .toList();
    if (!whole.isEmpty()) {
      List<Figure> means =
          IntStream.range(0, settings.layouts().size())
              .mapToObj(
                  index ->
                      Figure.geometricMean(
                          whole.stream().map(row -> row.get(index).time().orElseThrow()).toList()))
              .toList();
      printRow("Geometric mean", means.stream().map(Optional::of));
      printRow(
          "Times as fast as " + settings.layouts().get(0),
          means.stream().map(mean -> Optional.of(means.get(0).over(mean))));
    }
  }

  private void printRow(String name, Stream<Optional<Figure>> figures) {
    report.row(Stream.concat(Stream.of(name), figures.map(Markdown::cell)).toList());
  }

  private boolean printFaults() {
    List<String> faults = new ArrayList<>();
    outcomes.forEach(
        (query, row) -> {
          for (int index = 0; index < row.size(); index++) {
            if (row.get(index) instanceof Outcome.Fault fault) {
              faults.add(
                  "Query "
                      + query.number()
                      + ", "
                      + settings.layouts().get(index)
                      + ": "
                      + fault.message());
            }
          }
        });
    faults.forEach(report::paragraph);
    if (faults.isEmpty()) {
      report.paragraph(
          "Every answer that came within the cap equals that of SQL on the CSV files.");
    }
    return faults.isEmpty();
  }

  private static String since(long start) {
    return new Figure(DriverRunner.secondsSince(start), false).toString();
  }
}
