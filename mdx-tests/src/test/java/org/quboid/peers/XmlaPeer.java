package org.quboid.peers;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDataSource;
import org.quboid.driver.QuboidDataSource;
import org.quboid.server.QuboidServer;

/** olap4j's own XMLA driver, as Debian ships it, connected to a server on the loopback. */
final class XmlaPeer implements AutoCloseable {
  private final Driver driver;
  private final QuboidDataSource source;
  private final QuboidServer server;
  private final AtomicInteger requests = new AtomicInteger();

  XmlaPeer(String url) throws Exception {
    driver = DebianXmlaDriver.get();
    source = QuboidDataSource.open(url);
    server = QuboidServer.start(counted(source), "127.0.0.1", 0);
  }

  static XmlaPeer serving(Path source) throws Exception {
    return new XmlaPeer(QuboidDataSource.url(List.of(source.toString()), Optional.empty()));
  }

  /** The server takes one connection for each request. */
  private OlapDataSource counted(QuboidDataSource target) {
    return (OlapDataSource)
        Proxy.newProxyInstance(
            XmlaPeer.class.getClassLoader(),
            new Class<?>[] {OlapDataSource.class},
            (proxy, method, arguments) -> {
              requests.incrementAndGet();
              return method.invoke(target, arguments);
            });
  }

  /** Connects with nothing but the server's address. */
  OlapConnection overXmla() throws SQLException {
    return inEnglish(
        driver
            .connect("jdbc:xmla:Server=" + server.uri().resolve("xmla"), new Properties())
            .unwrap(OlapConnection.class));
  }

  OlapConnection inProcess() throws SQLException {
    return inEnglish(source.getConnection());
  }

  private static OlapConnection inEnglish(OlapConnection connection) {
    connection.setLocale(Locale.US);
    return connection;
  }

  int requests() {
    return requests.get();
  }

  @Override
  public void close() {
    server.close();
    source.close();
  }
}
