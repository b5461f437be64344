package org.quboid.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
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
    measureQuboid(expected);
    for (String name : List.of(PARQUET, TABLE)) {
      try (DuckDbAlone alone = new DuckDbAlone(data, name.equals(TABLE) ? "TABLE" : "VIEW")) {
        measure(name, alone, warmUpSeconds / 8);
      }
    }
    if (parts.contains(Part.MONDRIAN)) {
      try (ChildJvm mondrian = MondrianJvm.start(data)) {
        // From the cache it answers far more queries, which warms its code for both.
        measure(
            MONDRIAN + CACHED,
            new XmlaRunner(URI.create(mondrian.ask(QuboidJvm.CACHED)), MondrianJvm::mdx, expected));
        measure(
            MONDRIAN,
            new XmlaRunner(
                URI.create(mondrian.ask(QuboidJvm.UNCACHED)), MondrianJvm::mdx, expected));
      }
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

  private void measureQuboid(Map<SsbQuery, Answer> expected) throws IOException {
    long start = System.nanoTime();
    try (ChildJvm quboid = QuboidJvm.start(data)) {
      Function<SsbQuery, String> mdx = query -> query.text("mdx");
      Runner cached = new XmlaRunner(URI.create(quboid.ask(QuboidJvm.CACHED)), mdx, expected);
      time(QUBOID, cached, SsbQuery.ALL.get(0));
      printStep("Opening it, until the first answer", start, Optional.empty(), quboid);
      measure(QUBOID + CACHED, cached);
      measure(QUBOID, new XmlaRunner(URI.create(quboid.ask(QuboidJvm.UNCACHED)), mdx, expected));
    }
  }

  private void measure(String name, Runner runner) throws IOException {
    measure(name, runner, warmUpSeconds);
  }

  /** The queries take turns, so that none finds the processor's caches as it left them. */
  private void measure(String name, Runner runner, int seconds) throws IOException {
    long start = System.nanoTime();
    do {
      for (SsbQuery query : SsbQuery.ALL) {
        time(name, runner, query);
      }
    } while (DriverRunner.secondsSince(start) < seconds);
    Map<SsbQuery, List<Figure>> all = new LinkedHashMap<>();
    for (int run = 0; run < runs; run++) {
      for (SsbQuery query : SsbQuery.ALL) {
        all.computeIfAbsent(query, unused -> new ArrayList<>()).add(time(name, runner, query));
      }
    }
    all.forEach((query, each) -> times.add(name, query, new Outcome.Timed(Figure.median(each))));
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
