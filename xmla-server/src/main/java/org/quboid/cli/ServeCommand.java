package org.quboid.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.metadata.Catalog;
import org.quboid.driver.QuboidDataSource;
import org.quboid.server.QuboidServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves cubes until the process is stopped. */
@Command(
    name = "serve",
    sortOptions = false,
    description = "Serve cubes to pivot clients over XMLA, and on a web page.")
final class ServeCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65535;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The address to listen on. Default: ${DEFAULT-VALUE}, this machine only.")
  String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port to listen on, or 0 for any free one. Default: ${DEFAULT-VALUE}.")
  int port = 8080;

  @Option(
      names = "--refresh",
      paramLabel = "PERIOD",
      converter = Refresher.Period.class,
      description =
          "Read the sources again this often, such as 30s, 10m, 6h or 1d. Default: never.")
  @Nullable Duration refresh;

  @Option(
      names = "--trace",
      description = "Log each request with its subcubes and its time, to standard error.")
  boolean trace;

  @Mixin SourceOptions sources = new SourceOptions();

  @Mixin EngineOptions engine = new EngineOptions();

  private final Terminal terminal;

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, SQLException {
    sources.check();
    if (port < 0 || port > HIGHEST_PORT) {
      throw sources.wrongCall("--port must be from 0 to " + HIGHEST_PORT + ", not " + port + ".");
    }
    if (host.isBlank()) {
      throw sources.wrongCall("--host is empty.");
    }
    // Nobody should wait for a long load only to learn that the port is taken.
    QuboidServer.checkPort(host, port);
    try (QuboidDataSource cubes = sources.open(terminal, engine)) {
      int count = greet(cubes);
      try (QuboidServer server = QuboidServer.start(cubes, host, port, options());
          Refresher refresher = new Refresher(cubes, terminal)) {
        if (refresh != null) {
          refresher.every(refresh);
        }
        if (!InetAddress.getByName(host).isLoopbackAddress()) {
          terminal.warn(
              "The server asks for no password. Whoever can reach this port can read the cubes.");
        }
        terminal.say(
            "Serving "
                + count
                + (count == 1 ? " cube" : " cubes")
                + " over XMLA. Press Ctrl+C to stop.");
        terminal.say("To pivot in a browser, open " + server.uri());
        terminal.out().append(server.uri().resolve("xmla") + "\n").flush();
        await(server);
      }
    }
    return Failures.DONE;
  }

  private QuboidServer.Options options() throws IOException {
    QuboidServer.Options options = QuboidServer.Options.defaults();
    if (sources.config != null) {
      options = options.configuredBy(sources.config);
    }
    return trace ? options.tracingTo(terminal::say) : options;
  }

  /** Shows the warnings of the load, and counts the cubes. */
  private int greet(QuboidDataSource cubes) throws SQLException {
    try (OlapConnection connection = cubes.getConnection()) {
      terminal.warn(connection.getWarnings());
      int count = 0;
      for (Catalog catalog : connection.getOlapCatalogs()) {
        count += Description.cubes(catalog).size();
      }
      return count;
    }
  }

  private static void await(QuboidServer server) {
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "quboid-stop"));
    try {
      server.join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
