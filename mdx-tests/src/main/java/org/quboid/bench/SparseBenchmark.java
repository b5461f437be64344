package org.quboid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;

/**
 * Shows what NON EMPTY costs on a cross product of billions of cells. The cube has the shape of the
 * one in Kämpgen, O'Riain and Harth, "Interacting with Statistical Linked Data via OLAP
 * Operations".
 */
public final class SparseBenchmark {
  public static final int OBSERVATIONS = 17_448;
  private static final List<Integer> SIZES = List.of(625, 27, 20, 21_227);
  private static final List<Integer> FEWER = List.of(63, 27, 20, 2_123);
  private static final List<Integer> MORE = List.of(6_250, 27, 20, 212_270);

  private final Path file;
  private final int runs;
  private final PrintStream out = new PrintStream(System.out, true, UTF_8);

  private SparseBenchmark(Path file, int runs) {
    this.file = file;
    this.runs = runs;
  }

  /** Runs it in a new JVM with a heap of 512 MB, and returns whether every answer was right. */
  public static boolean run(int observations, int runs, PrintWriter report) throws IOException {
    Path file = Files.createTempFile("quboid-sparse", ".ttl");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                SparseBenchmark.class.getName(),
                file.toString(),
                String.valueOf(observations),
                String.valueOf(runs))
            .redirectErrorStream(true)
            .start();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      output.lines().forEach(report::println);
      return process.onExit().join().exitValue() == 0;
    } finally {
      Files.delete(file);
    }
  }

  /** Is the new JVM. It takes a file to overwrite, the number of observations, and that of runs. */
  public static void main(String[] arguments) throws IOException {
    SparseBenchmark benchmark =
        new SparseBenchmark(Path.of(arguments[0]), Integer.parseInt(arguments[2]));
    int observations = Integer.parseInt(arguments[1]);
    try {
      benchmark.compareForms(SparseCube.make(SIZES, observations));
      benchmark.compareSizes(observations);
    } catch (SQLException failure) {
      benchmark.out.println(failure.getMessage());
      System.exit(1);
    }
  }

  private void compareForms(SparseCube cube) throws IOException, SQLException {
    out.printf(
        Locale.ROOT,
        "%,d made-up observations among %,d cells. Times are processor seconds.%n%n",
        cube.observations().size(),
        cube.cells());
    out.println("| Query | Cells | MDX | SPARQL | MDX / SPARQL |\n|---|--:|--:|--:|--:|");
    try (SparseTrial trial = new SparseTrial(cube, file)) {
      // The first query would otherwise be timed before the code is compiled.
      trial.time(SparseQuery.CROSS_JOIN, runs);
      for (SparseQuery query : SparseQuery.all()) {
        print(query.name(), trial.time(query, runs));
      }
    }
  }

  private void compareSizes(int observations) throws IOException, SQLException {
    out.println(
        "\n| Product | Observations | Cells | MDX | SPARQL | MDX / SPARQL |\n|--:|--:|--:|--:|--:|--:|");
    for (List<Integer> sizes : List.of(FEWER, SIZES, MORE)) {
      timeCrossJoin(SparseCube.make(sizes, observations));
    }
    for (int count : List.of(observations / 4, observations * 4)) {
      timeCrossJoin(SparseCube.make(SIZES, count));
    }
  }

  private void timeCrossJoin(SparseCube cube) throws IOException, SQLException {
    try (SparseTrial trial = new SparseTrial(cube, file)) {
      print(
          String.format(Locale.ROOT, "%,d | %,d", cube.cells(), cube.observations().size()),
          trial.time(SparseQuery.CROSS_JOIN, runs));
    }
  }

  private void print(String heading, SparseTrial.Timing timing) {
    out.printf(
        Locale.ROOT,
        "| %s | %,d | %s | %s | %s |%n",
        heading,
        timing.cells(),
        timing.mdx(),
        timing.sparql(),
        timing.mdx().over(timing.sparql()));
  }
}
