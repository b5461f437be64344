package org.quboid.peers;

import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import org.olap4j.OlapConnection;
import org.olap4j.impl.LcidLocale;
import org.quboid.driver.QuboidDataSource;
import org.quboid.server.QuboidServer;

/** olap4j's own XMLA driver, as Debian ships it, connected to a server on the loopback. */
public final class XmlaPeer implements AutoCloseable {
  private final Driver driver;
  private final QuboidDataSource source;
  private final QuboidServer server;
  private final List<String> requests = new CopyOnWriteArrayList<>();

  XmlaPeer(String url) throws Exception {
    driver = DebianXmlaDriver.get();
    source = QuboidDataSource.open(url);
    server =
        QuboidServer.start(
            source, "127.0.0.1", 0, QuboidServer.Options.defaults().tracingTo(requests::add));
  }

  public static XmlaPeer serving(Path source) throws Exception {
    return new XmlaPeer(QuboidDataSource.url(List.of(source.toString()), Optional.empty()));
  }

  /** Names nothing but the server's address. */
  private String url() {
    return "jdbc:xmla:Server=" + server.uri().resolve("xmla");
  }

  /**
   * Has captions, order and formats in a language. The driver tells queries nothing of setLocale.
   */
  public OlapConnection overXmla(Locale locale) throws SQLException {
    OlapConnection connection =
        driver
            .connect(
                url() + ";LocaleIdentifier=" + LcidLocale.localeToLcid(locale), new Properties())
            .unwrap(OlapConnection.class);
    connection.setLocale(locale);
    return connection;
  }

  OlapConnection overXmla() throws SQLException {
    return inEnglish(driver.connect(url(), new Properties()).unwrap(OlapConnection.class));
  }

  OlapConnection inProcess() throws SQLException {
    return inEnglish(source.getConnection());
  }

  private static OlapConnection inEnglish(OlapConnection connection) {
    connection.setLocale(Locale.US);
    return connection;
  }

  /** Returns the server's account of each request so far. */
  List<String> requests() {
    return List.copyOf(requests);
  }

  @Override
  public void close() {
    server.close();
    source.close();
  }
}
