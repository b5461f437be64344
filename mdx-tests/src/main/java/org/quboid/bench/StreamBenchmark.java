package org.quboid.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.quboid.stores.Tdb2;
import org.quboid.stores.Virtuoso;

/** Shows what a large cell set costs over XMLA, beside the driver in the server's own process. */
public final class StreamBenchmark {
  /** Where the server finds the cube. Only a file is held in its heap. */
  public enum Store {
    FILE,
    TDB2,
    VIRTUOSO
  }

  private static final double MEGABYTE = 1 << 20;
  private static final List<StreamClient> CLIENTS =
      List.of(
          new StreamClient("Multidimensional", false), new StreamClient("Multidimensional", true),
          new StreamClient("Tabular", false), new StreamClient("Tabular", true));
  private static final Map<String, String> VIRTUOSO_SETTINGS =
      Map.of(
          "Parameters.NumberOfBuffers",
          "170000",
          "Parameters.MaxDirtyBuffers",
          "130000",
          "Parameters.MaxQueryMem",
          "2G",
          "SPARQL.ResultSetMaxRows",
          "100000000",
          "SPARQL.MaxQueryExecutionTime",
          "0");

  /** Reads all cells, and returns the bytes that were sent. */
  private interface Reading {
    long read() throws IOException, InterruptedException;
  }

  private record Cost(long bytes, Figure seconds, Figure processorSeconds, Figure megabytes) {}

  private final DenseCube cube;
  private final PrintWriter report;

  public StreamBenchmark(DenseCube cube, PrintWriter report) {
    this.cube = cube;
    this.report = report;
  }

  /** Throws an {@link IOException} if a query fails, or a cell is wrong or missing. */
  public void run(Store store) throws IOException, InterruptedException {
    report.printf(
        Locale.ROOT,
        "%,d cells of %,d made-up observations, in a heap of 512 MB.%n%n",
        cube.cells(),
        cube.observations());
    Path folder = Files.createTempDirectory("quboid-stream");
    try {
      Path file = folder.resolve("sales.ttl");
      Path database = folder.resolve("database");
      cube.write(file);
      switch (store) {
        case FILE -> serve(file.toString());
        case TDB2 -> {
          Tdb2.load(database, Map.of(DenseCube.NAMESPACE, List.of(file)));
          serve(database.toString());
        }
        case VIRTUOSO -> {
          try (Virtuoso virtuoso = Virtuoso.start(database, VIRTUOSO_SETTINGS)) {
            virtuoso.load(List.of(file), DenseCube.NAMESPACE);
            serve(virtuoso.url());
          }
        }
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private void serve(String source) throws IOException, InterruptedException {
    try (StreamServer server = new StreamServer(source, cube)) {
      URI address = server.await();
      report.println(
          "| Query | Read as | MB sent | Seconds | / driver | Processor seconds | / driver | Heap, MB | / driver |");
      report.println("|---|---|--:|--:|--:|--:|--:|--:|--:|");
      // The driver would otherwise be timed before the engine is compiled.
      server.readInProcess(DenseQuery.SQUARE);
      for (DenseQuery query : DenseQuery.values()) {
        Cost driver =
            measure(
                server,
                () -> {
                  server.readInProcess(query);
                  return 0;
                });
        print(query, "The driver", driver, driver);
        for (StreamClient client : CLIENTS) {
          print(
              query,
              client.name(),
              measure(server, () -> client.read(address, query.mdx(cube), new CellTally(cube))),
              driver);
        }
      }
    }
  }

  private static Cost measure(StreamServer server, Reading reading)
      throws IOException, InterruptedException {
    server.resetHeap();
    Duration used = server.processorTime();
    long start = System.nanoTime();
    long bytes = reading.read();
    return new Cost(
        bytes,
        new Figure(DriverRunner.secondsSince(start), false),
        // The system counts in ticks, of which a tiny cube may take none.
        new Figure(Math.max(1, server.processorTime().minus(used).toMillis()) / 1e3, false),
        new Figure(server.heapBytes() / MEGABYTE, false));
  }

  private void print(DenseQuery query, String reader, Cost cost, Cost driver) {
    report.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %s | %s | %s | %s |%n",
        query.name().toLowerCase(Locale.ROOT),
        reader,
        cost.bytes() == 0 ? "" : new Figure(cost.bytes() / MEGABYTE, false),
        cost.seconds(),
        cost.seconds().over(driver.seconds()),
        cost.processorSeconds(),
        cost.processorSeconds().over(driver.processorSeconds()),
        cost.megabytes(),
        cost.megabytes().over(driver.megabytes()));
  }
}
