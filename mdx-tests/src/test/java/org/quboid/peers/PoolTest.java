package org.quboid.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.dbcp.BasicDataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.olap4j.PreparedOlapStatement;
import org.quboid.driver.QuboidDataSource;
import org.quboid.driver.QuboidDriver;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** The driver behind Commons DBCP, on the made-up shop. */
class PoolTest {
  private static final Map<String, String> AMOUNTS =
      Map.of("Lyon", "11", "Paris", "100", "Bonn", "1000");

  private final BasicDataSource pool = new BasicDataSource();

  @BeforeEach
  void configure(@TempDir Path folder) throws IOException {
    Path shop = Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    pool.setDriverClassName(QuboidDriver.class.getName());
    pool.setUrl(QuboidDataSource.url(List.of(shop.toString()), Optional.empty()));
    pool.setUsername("ignored");
    pool.setPassword("ignored");
    pool.setMaxActive(3);
    pool.setDefaultAutoCommit(false);
    pool.setDefaultReadOnly(true);
    pool.setDefaultCatalog("Quboid");
    pool.setDefaultTransactionIsolation(Connection.TRANSACTION_NONE);
    pool.setPoolPreparedStatements(true);
  }

  @AfterEach
  void close() throws SQLException {
    pool.close();
  }

  @Test
  void aReturnedConnectionServesAgainWithoutItsStatements() throws SQLException {
    OlapConnection first;
    OlapStatement forgotten;
    try (Connection borrowed = pool.getConnection()) {
      first = borrowed.unwrap(OlapConnection.class);
      forgotten = borrowed.createStatement().unwrap(OlapStatement.class);
    }
    assertThat(forgotten.isClosed()).isTrue();
    try (Connection borrowed = pool.getConnection()) {
      assertThat(borrowed.unwrap(OlapConnection.class)).isSameAs(first);
    }
    pool.close();
    assertThat(first.isClosed()).isTrue();
  }

  @Test
  void manyThreadsEachGetTheirOwnAnswersThroughRefreshes() throws Exception {
    List<Callable<Void>> tasks = new ArrayList<>();
    for (int round = 0; round < 40; round++) {
      boolean refresh = round % 10 == 5;
      AMOUNTS.forEach((city, amount) -> tasks.add(() -> ask(city, amount, refresh)));
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<Void> task : threads.invokeAll(tasks)) {
        task.get();
      }
    } finally {
      threads.shutdownNow();
    }
    assertThat(pool.getNumActive()).isZero();
  }

  private Void ask(String city, String amount, boolean refresh) throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement plain = connection.createStatement();
        PreparedStatement statement =
            connection.prepareStatement(
                "SELECT FROM Sales WHERE Parameter(\"city\", Store.Geo, Store.FR)")) {
      if (refresh) {
        plain.execute("REFRESH CUBE");
      }
      statement.setString(1, "Store." + city);
      CellSet cells = statement.unwrap(PreparedOlapStatement.class).executeQuery();
      assertThat(cells.getCell(0).getValue()).hasToString(amount);
      try (ResultSet observations = cells.getCell(0).drillThrough()) {
        assertThat(observations.next()).isTrue();
        assertThat(observations.getString("city")).isEqualTo(city);
      }
    }
    return null;
  }
}
