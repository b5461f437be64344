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
import org.quboid.driver.QuboidDataSource;
import org.quboid.driver.QuboidDriver;
import org.quboid.peers.DebianXmlaDriver;

/** The olap4j TCK on the driver. */
class DriverTckTest {
  private static String url;

  /** Keeps the catalog loaded for the connections that the tests open and close. */
  private static Connection keeper;

  @BeforeAll
  static void load() throws Exception {
    DebianXmlaDriver.jar("olap4j-tck");
    url =
        QuboidDataSource.url(List.of(), Optional.of(WholeFoodMart.configuration()))
            + ";Locale=en-US;Numbers=double";
    keeper = DriverManager.getConnection(url);
  }

  @AfterAll
  static void release() throws SQLException {
    if (keeper != null) {
      keeper.close();
    }
  }

  @TestFactory
  Stream<DynamicTest> tck() throws Exception {
    return TckRun.of(
        new Tck(QuboidDriver.class, url),
        Tck.Flavour.MONDRIAN,
        Exclusion.read("driver-exclusions.txt"));
  }
}
