package org.quboid.tck;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pivot4j.datasource.SimpleOlapDataSource;
import org.quboid.driver.QuboidDataSource;
import org.quboid.driver.QuboidDriver;
import org.quboid.peers.DebianXmlaDriver;
import org.quboid.server.QuboidServer;

/** The olap4j TCK on the driver and through XMLA. Both use one loaded FoodMart. */
class TckTest {
  private static String url;

  /** Keeps the catalog loaded for the connections that the tests open and close. */
  private static Connection keeper;

  private static QuboidServer server;

  @BeforeAll
  static void load() throws Exception {
    DebianXmlaDriver.jar("olap4j-tck");
    url =
        QuboidDataSource.url(List.of(), Optional.of(WholeFoodMart.configuration()))
            + ";Locale=en-US;Numbers=double";
    keeper = DriverManager.getConnection(url);
    // A QuboidDataSource would load the catalog again.
    SimpleOlapDataSource source = new SimpleOlapDataSource();
    source.setConnectionString(url);
    server = QuboidServer.start(source, "127.0.0.1", 0);
  }

  @AfterAll
  static void release() throws SQLException {
    if (server != null) {
      server.close();
    }
    if (keeper != null) {
      keeper.close();
    }
  }

  @TestFactory
  Stream<DynamicTest> onTheDriver() throws Exception {
    return TckRun.of(
        new Tck(QuboidDriver.class, url),
        Tck.Flavour.MONDRIAN,
        Tck.Flavour.XMLA,
        Exclusion.read("driver-exclusions.txt"));
  }

  @TestFactory
  Stream<DynamicTest> throughXmla() throws Exception {
    return TckRun.of(
        new Tck(
            DebianXmlaDriver.get().getClass(), "jdbc:xmla:Server=" + server.uri().resolve("xmla")),
        Tck.Flavour.REMOTE_XMLA,
        Tck.Flavour.MONDRIAN,
        Exclusion.read("xmla-exclusions.txt"));
  }
}
