package org.quboid.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.olap4j.OlapDataSource;
import org.quboid.config.ServerSettings;
import org.quboid.cube.QuboidException;
import org.quboid.web.Api;
import org.quboid.xmla.XmlaService;

/**
 * Serves the cubes of a data source: XMLA, a web page and its API. Its exceptions are written for
 * the user.
 */
public final class QuboidServer implements AutoCloseable {
  private static final int HIGHEST_PORT = 0xFFFF;

  private final Server jetty;
  private final URI uri;

  /** What a server does beyond the usual. Each method returns a changed copy. */
  public static final class Options {
    private final ServerSettings settings;
    private final Optional<Consumer<String>> trace;

    private Options(ServerSettings settings, Optional<Consumer<String>> trace) {
      this.settings = settings;
      this.trace = trace;
    }

    public static Options defaults() {
      return new Options(ServerSettings.DEFAULT, Optional.empty());
    }

    /** Follows the {@code server} section of a configuration file. */
    public Options configuredBy(Path file) throws IOException {
      try {
        return new Options(ServerSettings.read(file), trace);
      } catch (QuboidException wrong) {
        throw new IOException(wrong.getMessage(), wrong);
      }
    }

    /** Has an account of each request given to a log, from any thread. */
    public Options tracingTo(Consumer<String> log) {
      return new Options(settings, Optional.of(log));
    }
  }

  private QuboidServer(Server jetty, URI uri) {
    this.jetty = jetty;
    this.uri = uri;
  }

  /** Fails as {@link #start} would, so that a caller need not load cubes to find that out. */
  public static void checkPort(String host, int port) throws IOException {
    InetSocketAddress address = resolve(host, port);
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(address);
    } catch (IOException e) {
      throw cannotListen(host, port, e);
    }
  }

  /** Opens the port, or any free one if it is 0. The data source stays the caller's to close. */
  public static QuboidServer start(OlapDataSource source, String host, int port)
      throws IOException {
    return start(source, host, port, Options.defaults());
  }

  public static QuboidServer start(OlapDataSource source, String host, int port, Options options)
      throws IOException {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    Server jetty = new Server();
    ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(resolve(host, port).getAddress().getHostAddress());
    connector.setPort(port);
    jetty.addConnector(connector);
    jetty.setHandler(
        CrossOrigin.around(
            new Routes(
                new XmlaService(source, options.settings.properties(), options.trace),
                new Api(source)),
            options.settings.origins()));
    try {
      connector.open();
    } catch (IOException e) {
      throw cannotListen(host, port, e.getCause() instanceof IOException cause ? cause : e);
    }
    LifeCycle.start(jetty);
    return new QuboidServer(jetty, uri(host, connector.getLocalPort()));
  }

  /** Returns the root, such as {@code http://127.0.0.1:8080/}. XMLA is at {@code /xmla}. */
  public URI uri() {
    return uri;
  }

  /** Waits until the server is closed. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  @Override
  public void close() {
    LifeCycle.stop(jetty);
  }

  private static InetSocketAddress resolve(String host, int port) throws IOException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new IOException("The port must be from 0 to " + HIGHEST_PORT + ", not " + port + ".");
    }
    // What cannot stand in an address is refused before any name server is asked.
    uri(host, port);
    try {
      return new InetSocketAddress(InetAddress.getByName(host), port);
    } catch (UnknownHostException e) {
      throw new IOException("The host '" + host + "' is not known.", e);
    }
  }

  private static URI uri(String host, int port) throws IOException {
    try {
      URI uri = new URI("http", null, host, port, "/", null, null);
      if (uri.getPort() != port || uri.getUserInfo() != null) {
        throw new URISyntaxException(host, "More than a host");
      }
      return uri;
    } catch (URISyntaxException e) {
      throw new IOException("'" + host + "' is not a host name or an IP address.", e);
    }
  }

  private static IOException cannotListen(String host, int port, IOException cause) {
    // Java tells these causes apart only by the words of the operating system.
    String reason = String.valueOf(cause.getMessage());
    if (reason.contains("in use")) {
      reason = "the port is already in use. Stop the program that has it, or choose another port";
    } else if (reason.contains("assign requested address")) {
      reason = "that is not an address of this machine";
    }
    return new IOException(
        "Cannot listen on " + host + ", port " + port + ": " + reason + ".", cause);
  }
}
