package org.quboid.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.quboid.ssb.Sizes;
import org.quboid.ssb.SsbFolder;
import org.quboid.stores.MondrianJars;

/** Measures a snapshot of the Star Schema Benchmark, beside Mondrian, DuckDB alone and Jena. */
public final class ColumnsBenchmark {
  /** What can be left out. */
  public enum Part {
    BUILD,
    PARSE,
    MONDRIAN
  }

  private static final int CAP_SECONDS = 600;
  private static final String QUBOID = "Quboid";
  private static final String MONDRIAN = "Mondrian";
  private static final String PARQUET = "DuckDB, Parquet";
  private static final String TABLE = "DuckDB, table";
  private static final String CACHED = ", cached";

  private final SsbFolder data;
  private final Set<Part> parts;
  private final int warmUpSeconds;
  private final int runs;
  private final Markdown report;
  private final Times times = new Times();

  public ColumnsBenchmark(
      SsbFolder data, Set<Part> parts, int warmUpSeconds, int runs, PrintWriter out) {
    this.data = data;
    this.parts = parts;
    this.warmUpSeconds = warmUpSeconds;
    this.runs = runs;
    this.report = new Markdown(out);
  }

  /** Throws an {@link IOException} if a query fails or an answer is wrong. */
  public void run() throws IOException, SQLException {
    if (parts.contains(Part.MONDRIAN) && !MondrianJars.installed()) {
      throw new IOException(
          "Mondrian is missing. Install Debian's libmondrian-java, or give --without mondrian.");
    }
    report.print(
        String.format(
            Locale.ROOT,
            "%,d made-up observations, %d cores, Java %d.",
            Sizes.at(data.scale().orElseThrow()).lines(),
            Runtime.getRuntime().availableProcessors(),
            Runtime.version().feature()));
    Map<SsbQuery, Answer> expected = SqlAnswers.of(data, SsbQuery.ALL);
    report.header(List.of("Step", "Seconds", "/ parsing", "Most memory, MB"));
    build();
    long start = System.nanoTime();
    try (ChildJvm quboid = QuboidJvm.start(data)) {
      Runner first = quboid(quboid, QuboidJvm.CACHED, expected);
      time(QUBOID, first, SsbQuery.ALL.get(0));
      printStep("Opening it, until the first answer", start, Optional.empty(), quboid);
      compare(quboid, first, expected);
    }
    printTimes();
    report.paragraph(
        "The snapshot takes "
            + new Figure(PathUtils.sizeOfDirectory(data.snapshot()) / (double) (1 << 20), false)
            + " MB. Every answer over XMLA equals that of SQL on the CSV files.");
  }

  private void build() throws IOException {
    Optional<Figure> parsing =
        parts.contains(Part.PARSE)
            ? Optional.of(step("Jena parses the files", QuboidJvm.PARSE, Optional.empty()))
            : Optional.empty();
    if (parts.contains(Part.BUILD) || !Files.exists(data.snapshot())) {
      step("Building the snapshot", QuboidJvm.BUILD, parsing);
    }
  }

  private Figure step(String name, String order, Optional<Figure> parsing) throws IOException {
    long start = System.nanoTime();
    try (ChildJvm jvm = QuboidJvm.start(data)) {
      jvm.ask(order);
      return printStep(name, start, parsing, jvm);
    }
  }

  private Figure printStep(String name, long start, Optional<Figure> parsing, ChildJvm jvm)
      throws IOException {
    Figure seconds = new Figure(DriverRunner.secondsSince(start), false);
    report.row(
        List.of(
            name,
            seconds.toString(),
            Markdown.cell(parsing.map(seconds::over)),
            Markdown.cell(jvm.residentMegabytes())));
    return seconds;
  }

  private static Runner quboid(ChildJvm jvm, String order, Map<SsbQuery, Answer> expected)
      throws IOException {
    return new XmlaRunner(URI.create(jvm.ask(order)), query -> query.text("mdx"), expected);
  }

  /** From its cache a server answers far more queries, which warms its code for both races. */
  private void compare(ChildJvm quboid, Runner cached, Map<SsbQuery, Answer> expected)
      throws IOException, SQLException {
    try (ChildJvm mondrian = parts.contains(Part.MONDRIAN) ? MondrianJvm.start(data) : null;
        DuckDbAlone parquet = new DuckDbAlone(data, "VIEW");
        DuckDbAlone table = new DuckDbAlone(data, "TABLE")) {
      Map<String, Runner> race = new LinkedHashMap<>(Map.of(QUBOID + CACHED, cached));
      if (mondrian != null) {
        race.put(MONDRIAN + CACHED, MondrianJvm.runner(mondrian, QuboidJvm.CACHED, expected));
      }
      race(race, runs * 5);

      race = new LinkedHashMap<>();
      if (mondrian != null) {
        race.put(MONDRIAN, MondrianJvm.runner(mondrian, QuboidJvm.UNCACHED, expected));
      }
      race.put(QUBOID, quboid(quboid, QuboidJvm.UNCACHED, expected));
      race.put(PARQUET, parquet);
      race.put(TABLE, table);
      race(race, runs);
    }
  }

  /** The contenders take turns, so that a slow spell of the machine hits them all. */
  private void race(Map<String, Runner> contenders, int rounds) throws IOException {
    for (Map.Entry<String, Runner> contender : contenders.entrySet()) {
      int seconds =
          contender.getValue() instanceof DuckDbAlone ? warmUpSeconds / 20 : warmUpSeconds;
      long start = System.nanoTime();
      do {
        round(contender.getKey(), contender.getValue());
      } while (DriverRunner.secondsSince(start) < seconds);
    }
    Map<String, List<List<Figure>>> all = new HashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<String, Runner> contender : contenders.entrySet()) {
        all.computeIfAbsent(contender.getKey(), unused -> new ArrayList<>())
            .add(round(contender.getKey(), contender.getValue()));
      }
    }
    all.forEach(
        (name, each) ->
            SsbQuery.ALL.forEach(
                query ->
                    times.add(
                        name,
                        query,
                        new Outcome.Timed(
                            Figure.median(
                                each.stream()
                                    .map(round -> round.get(SsbQuery.ALL.indexOf(query)))
                                    .toList())))));
  }

  private static List<Figure> round(String name, Runner runner) throws IOException {
    List<Figure> round = new ArrayList<>();
    for (SsbQuery query : SsbQuery.ALL) {
      round.add(time(name, runner, query));
    }
    return round;
  }

  private static Figure time(String name, Runner runner, SsbQuery query) throws IOException {
    Outcome outcome = runner.run(query, CAP_SECONDS);
    if (outcome instanceof Outcome.Fault fault) {
      throw new IOException(name + ", query " + query.name() + ": " + fault.message());
    }
    return outcome.time().orElseThrow();
  }

  private void printTimes() {
    List<List<String>> columns =
        Stream.of(
                List.of(QUBOID),
                List.of(MONDRIAN),
                List.of(MONDRIAN, QUBOID),
                List.of(PARQUET),
                List.of(QUBOID, PARQUET),
                List.of(TABLE),
                List.of(QUBOID, TABLE),
                List.of(QUBOID + CACHED),
                List.of(MONDRIAN + CACHED),
                List.of(MONDRIAN + CACHED, QUBOID + CACHED))
            .filter(column -> parts.contains(Part.MONDRIAN) || !column.get(0).startsWith(MONDRIAN))
            .toList();
    report.header(
        Stream.concat(
                Stream.of("Query, in ms"),
                columns.stream().map(column -> String.join(" / ", column)))
            .toList());
    SsbQuery.ALL.forEach(query -> printRow(query.name(), columns, name -> times.of(name, query)));
    printRow("Geometric mean", columns, times::geometricMean);
  }

  /** A column names one contender, or two for their ratio. */
  private void printRow(
      String title, List<List<String>> columns, Function<String, Optional<Figure>> time) {
    List<String> cells = new ArrayList<>(List.of(title));
    for (List<String> column : columns) {
      Optional<Figure> divisor =
          column.size() == 1 ? Optional.of(new Figure(1e-3, false)) : time.apply(column.get(1));
      cells.add(Markdown.cell(Times.ratio(time.apply(column.get(0)), divisor)));
    }
    report.row(cells);
  }
}
