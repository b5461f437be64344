package org.quboid.stores;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A Virtuoso server in a process of its own, which listens on the loopback address only. */
public final class Virtuoso implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final String CONSOLE = "console.log";

  private final Path folder;
  private final Process process;
  private final int sqlPort;
  private final int httpPort;
  private final Thread stopAtExit;

  private Virtuoso(Path folder, Process process, int sqlPort, int httpPort) {
    this.folder = folder;
    this.process = process;
    this.sqlPort = sqlPort;
    this.httpPort = httpPort;
    this.stopAtExit = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(stopAtExit);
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
    Files.createDirectories(folder);
    int sqlPort;
    int httpPort;
    try (ServerSocket sql = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket http = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      sqlPort = sql.getLocalPort();
      httpPort = http.getLocalPort();
    }
    Files.writeString(
        folder.resolve("virtuoso.ini"), VirtuosoIni.text(sqlPort, httpPort, settings));
    Process process =
        new ProcessBuilder("virtuoso-t", "+foreground")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(CONSOLE).toFile())
            .start();
    Virtuoso server = new Virtuoso(folder, process, sqlPort, httpPort);
    try {
      server.awaitStart();
    } catch (IOException failure) {
      server.close();
      throw failure;
    }
    return server;
  }

  private void awaitStart() throws IOException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!console().contains("Server online at")) {
      if (ended(process, Duration.ofMillis(50)) || Instant.now().isAfter(deadline)) {
        throw new IOException("Virtuoso did not start in " + folder + ":\n" + console().strip());
      }
    }
  }

  private String console() throws IOException {
    return Files.readString(folder.resolve(CONSOLE), StandardCharsets.ISO_8859_1);
  }

  /** Returns the URL of its SPARQL endpoint. */
  public String url() {
    return "http://127.0.0.1:" + httpPort + "/sparql";
  }

  public long pid() {
    return process.pid();
  }

  /** Bulk-loads RDF files, side by side. Triples that name no graph go into {@code graph}. */
  public void load(List<Path> files, String graph) throws IOException {
    // The server may read only its own folder, and loads no path twice.
    Path links = Files.createTempDirectory(folder, "load");
    StringBuilder list = new StringBuilder("DELETE FROM DB.DBA.load_list;\n");
    List<Path> linked = new ArrayList<>();
    for (Path file : files) {
      Path link = links.resolve(linked.size() + "-" + file.getFileName());
      linked.add(Files.createSymbolicLink(link, file.toAbsolutePath()));
      list.append(
          "ld_add(%s, %s);\n".formatted(quote("./" + folder.relativize(link)), quote(graph)));
    }
    sql(list.toString());
    List<Process> loaders = new ArrayList<>();
    while (loaders.size() < Math.min(files.size(), Runtime.getRuntime().availableProcessors())) {
      loaders.add(client("rdf_loader_run();"));
    }
    for (Process loader : loaders) {
      output(loader);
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
    return output(client(statements));
  }

  private Process client(String statements) throws IOException {
    // Every new database has this account.
    Process client =
        new ProcessBuilder(
                "isql-vt",
                "127.0.0.1:" + sqlPort,
                "dba",
                "dba",
                "VERBOSE=OFF",
                "BANNER=OFF",
                "PROMPT=OFF",
                "ECHO=OFF",
                "MACRO_SUBSTITUTION=OFF")
            .redirectErrorStream(true)
            .start();
    try (OutputStream input = client.getOutputStream()) {
      input.write((statements + "\n").getBytes(UTF_8));
    }
    return client;
  }

  private static String output(Process client) throws IOException {
    String output = new String(client.getInputStream().readAllBytes(), UTF_8);
    if (!ended(client, PATIENCE) || client.exitValue() != 0 || output.contains("*** Error")) {
      throw new IOException("Virtuoso refused a statement: " + output.strip());
    }
    return output;
  }

  private static String quote(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "''") + "'";
  }

  private static boolean ended(Process process, Duration wait) throws IOException {
    try {
      return process.waitFor(wait.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted while waiting for Virtuoso.", interruption);
    }
  }

  /** Stops the server. What was loaded after the last checkpoint is lost. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    Runtime.getRuntime().removeShutdownHook(stopAtExit);
  }
}
