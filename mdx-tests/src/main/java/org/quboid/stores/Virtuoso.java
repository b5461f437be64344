package org.quboid.stores;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A Virtuoso server in a process of its own, which listens on the loopback address only. */
public final class Virtuoso implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Duration PAUSE = Duration.ofMillis(50);
  private static final String CONSOLE = "console.log";
  private static final String LOCK = "virtuoso.lck";

  private final Path folder;
  private final VirtuosoIni ini;
  private final long pid;
  private final Runnable stop;

  private Virtuoso(Path folder, VirtuosoIni ini, long pid, Runnable stop) {
    this.folder = folder;
    this.ini = ini;
    this.pid = pid;
    this.stop = stop;
  }

  /** Tells whether the programs of Debian's virtuoso-opensource-7-bin are on the path. */
  public static boolean installed() {
    return onPath("virtuoso-t") && onPath("isql-vt");
  }

  private static boolean onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(entry -> Files.isExecutable(Path.of(entry, program)));
  }

  /**
   * Starts a server on the database in {@code folder}, which is made if there is none.
   *
   * @param settings values of virtuoso.ini under keys such as {@code SPARQL.ResultSetMaxRows}
   */
  public static Virtuoso start(Path folder, Map<String, String> settings) throws IOException {
    if (!installed()) {
      throw new IOException("Virtuoso is missing. Install Debian's virtuoso-opensource-7-bin.");
    }
    if (running(folder).isPresent()) {
      throw new IOException("Virtuoso is already running in " + folder + ".");
    }
    Files.createDirectories(folder);
    VirtuosoIni ini = VirtuosoIni.withFreePorts();
    ini.write(folder, settings);
    return launch(folder, ini);
  }

  /** Starts it again on the same ports, with what it held at its last checkpoint. */
  public Virtuoso restart() throws IOException {
    close();
    Files.deleteIfExists(folder.resolve(LOCK));
    return launch(folder, ini);
  }

  /** Returns what it printed, if it has ended. */
  public Optional<String> lastWords() throws IOException {
    return running(folder).isPresent() ? Optional.empty() : Optional.of(console(folder));
  }

  private static Virtuoso launch(Path folder, VirtuosoIni ini) throws IOException {
    Process process =
        new ProcessBuilder("virtuoso-t", "+foreground")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(CONSOLE).toFile())
            .start();
    Thread atExit = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(atExit);
    Runnable stop =
        () -> {
          process.destroyForcibly().onExit().join();
          Runtime.getRuntime().removeShutdownHook(atExit);
        };
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!console(folder).contains("Server online at")) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        stop.run();
        throw new IOException("Virtuoso did not start in " + folder + ":\n" + console(folder));
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    return new Virtuoso(folder, ini, process.pid(), stop);
  }

  private static String console(Path folder) throws IOException {
    return Files.readString(folder.resolve(CONSOLE), StandardCharsets.ISO_8859_1).strip();
  }

  /**
   * Returns the server that was started in {@code folder} elsewhere. Closing it does not stop it.
   */
  public static Optional<Virtuoso> running(Path folder) throws IOException {
    Path lock = folder.resolve(LOCK);
    String pid = Files.exists(lock) ? Files.readString(lock).replaceAll("\\D", "") : "";
    // A lock outlasts its server, whose number another process may have by now.
    Path workingFolder = Path.of("/proc", pid, "cwd");
    if (pid.isEmpty() || !Files.exists(workingFolder) || !Files.isSameFile(workingFolder, folder)) {
      return Optional.empty();
    }
    return Optional.of(
        new Virtuoso(folder, VirtuosoIni.read(folder), Long.parseLong(pid), () -> {}));
  }

  /** Returns the URL of its SPARQL endpoint. */
  public String url() {
    return "http://127.0.0.1:" + ini.httpPort() + "/sparql";
  }

  public long pid() {
    return pid;
  }

  /** Bulk-loads RDF files, side by side. Triples that name no graph go into {@code graph}. */
  public void load(List<Path> files, String graph) throws IOException {
    // The server may read only its own folder.
    Path links = Files.createTempDirectory(folder, "load");
    StringBuilder list = new StringBuilder("DELETE FROM DB.DBA.load_list;\n");
    List<Path> linked = new ArrayList<>();
    for (Path file : files) {
      Path link = links.resolve(linked.size() + "-" + file.getFileName());
      linked.add(Files.createSymbolicLink(link, file.toAbsolutePath()));
      list.append(
          "ld_add(%s, %s);\n"
              .formatted(Isql.quote("./" + folder.relativize(link)), Isql.quote(graph)));
    }
    sql(list.toString());
    List<Isql> loaders = new ArrayList<>();
    while (loaders.size() < Math.min(files.size(), Runtime.getRuntime().availableProcessors())) {
      loaders.add(Isql.start(ini.sqlPort(), "rdf_loader_run();"));
    }
    for (Isql loader : loaders) {
      loader.output();
    }
    for (Path link : linked) {
      Files.delete(link);
    }
    Files.delete(links);
    String faults =
        sql(
            "SELECT ll_file, ll_error FROM DB.DBA.load_list WHERE ll_error IS NOT NULL OR ll_state <> 2;");
    if (!faults.isBlank()) {
      throw new IOException("Virtuoso could not load " + faults.strip().replaceAll("\\s+", " "));
    }
  }

  /** Makes what was loaded last beyond this process. */
  public void checkpoint() throws IOException {
    sql("checkpoint;");
  }

  /** Runs statements as the administrator, each ending in a semicolon, and returns their rows. */
  public String sql(String statements) throws IOException {
    return Isql.start(ini.sqlPort(), statements).output();
  }

  /** Tells whether it works on no query, other than this question. */
  public boolean idle() throws IOException {
    return sql("status('');").contains("Currently 1 threads running");
  }

  /** Ends all queries, which go on even after their client has hung up, and waits for that. */
  public void stopQueries() throws IOException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!idle()) {
      if (Instant.now().isAfter(deadline)) {
        throw new IOException("Virtuoso, process " + pid + ", does not stop its queries.");
      }
      sql("txn_killall(6);");
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /** Stops the server. What was loaded after the last checkpoint is lost. */
  @Override
  public void close() {
    stop.run();
  }
}
