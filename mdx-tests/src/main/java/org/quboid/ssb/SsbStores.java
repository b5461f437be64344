package org.quboid.ssb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.quboid.stores.Tdb2;
import org.quboid.stores.Virtuoso;

/** The stores that are kept in a data set's folder. Each is loaded when it is first needed. */
public record SsbStores(SsbFolder data, Consumer<String> progress) {
  /** Returns the folder of the TDB2 database. */
  public Path tdb2() throws IOException {
    Path folder = data.root().resolve("tdb2");
    if (needsLoading(folder)) {
      Tdb2.load(folder, data.graphs());
      Files.createFile(marker(folder));
    }
    return folder;
  }

  /** Returns the Virtuoso that another process runs on this data. */
  public Optional<Virtuoso> runningVirtuoso() throws IOException {
    return Virtuoso.running(virtuosoFolder());
  }

  private Path virtuosoFolder() {
    return data.root().resolve("virtuoso");
  }

  /** Starts Virtuoso, with no limit on rows or time, unless it is running. */
  public Virtuoso virtuoso() throws IOException {
    Path folder = virtuosoFolder();
    Optional<Virtuoso> running = runningVirtuoso();
    if (running.isPresent()) {
      if (!Files.exists(marker(folder))) {
        throw new IOException(
            "Process " + running.get().pid() + " is still loading " + folder + ".");
      }
      return running.get();
    }
    boolean empty = needsLoading(folder);
    Virtuoso server = Virtuoso.start(folder, settings(scale()));
    try {
      if (empty) {
        for (Map.Entry<String, List<Path>> graph : data.graphs().entrySet()) {
          server.load(graph.getValue(), graph.getKey());
        }
        server.checkpoint();
        Files.createFile(marker(folder));
      }
    } catch (IOException failure) {
      server.close();
      throw failure;
    }
    return server;
  }

  /** Virtuoso's makers advise 680,000 buffers for 8 GB of memory, which holds scale 1. */
  public static Map<String, String> settings(double scale) {
    long buffers = Math.max(20_000, Math.round(680_000 * Math.min(1, scale)));
    return Map.of(
        "Parameters.NumberOfBuffers", String.valueOf(buffers),
        "Parameters.MaxDirtyBuffers", String.valueOf(buffers * 3 / 4),
        "Database.MaxCheckpointRemap", String.valueOf(buffers / 4),
        "Parameters.MaxQueryMem", "2G",
        "Parameters.ThreadsPerQuery", String.valueOf(Runtime.getRuntime().availableProcessors()),
        "SPARQL.ResultSetMaxRows", "100000000",
        "SPARQL.MaxQueryExecutionTime", "0");
  }

  private double scale() throws IOException {
    return data.scale()
        .orElseThrow(
            () ->
                new IOException(
                    data.root() + " holds no data. Run `mdx-tests/run generate ssb` first."));
  }

  /** Also clears away what an interrupted load has left. */
  private boolean needsLoading(Path store) throws IOException {
    double scale = scale();
    if (Files.exists(marker(store))) {
      return false;
    }
    if (Files.exists(store)) {
      PathUtils.deleteDirectory(store);
    }
    progress.accept("Loading scale " + scale + " into " + store + "...");
    Files.createDirectories(store);
    return true;
  }

  private static Path marker(Path store) {
    return store.resolve("loaded");
  }
}
