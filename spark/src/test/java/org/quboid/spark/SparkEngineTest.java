package org.quboid.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.algebra.QueryContext;
import org.quboid.columns.SqlCluster;
import org.quboid.columns.SqlEngine;
import org.quboid.cube.QuboidException;

/** What an engine does besides answering. Its one thread shows whether stopped work goes on. */
@ExtendWith(SmallData.class)
@Timeout(180)
class SparkEngineTest {
  private static final String MASTER = "local[1]";
  private static final String ENDLESS = "SELECT MAX(id % 7) FROM range(1000000000000000)";

  @TempDir Path folder;
  private SqlEngine engine;

  @BeforeEach
  void connect() {
    engine = SqlCluster.at(MASTER);
  }

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void enginesHaveTheirOwnTablesAndShareAContextUntilTheLastIsClosed() throws Exception {
    SparkContext spark = SparkContext.getOrCreate();
    try (SqlEngine other = SqlCluster.at(MASTER)) {
      engine.define("facts", List.of(parquet("first", "1"), parquet("second", "2")));
      other.define("facts", List.of(parquet("third", "40")));
      assertThat(values(engine, "SELECT SUM(n) FROM facts")).containsExactly(3L);
      assertThat(values(other, "SELECT SUM(n) FROM facts")).containsExactly(40L);
      assertThat(values(engine, "SELECT SUM(n) FROM facts")).containsExactly(3L);
      assertThat(spark.uiWebUrl().isEmpty()).isTrue();
      engine.close();
      engine.close();
      assertFails(() -> values(engine, "SELECT 1"), QuboidException.Kind.STORE, "is closed");
      assertThat(spark.isStopped()).isFalse();
    }
    assertThat(spark.isStopped()).isTrue();
  }

  @Test
  void readsAFolderWhateverItsName() throws Exception {
    engine.define("facts", List.of(parquet("_a b/[c]*{d,e}%20#?'/k=v", "5")));
    assertThat(values(engine, "SELECT * FROM facts")).containsExactly(5);
  }

  /** Spark would round this product to six places. */
  @Test
  void multipliesLongDecimalsExactly() throws Exception {
    String factor = "0.12345678901234567890123457";
    engine.define("facts", List.of(parquet("long", "CAST('" + factor + "' AS DECIMAL(27, 26))")));
    assertThat(values(engine, "SELECT SUM(CAST(3 AS DECIMAL(19, 0)) * n) FROM facts"))
        .containsExactly(new BigDecimal(factor).multiply(BigDecimal.valueOf(3)));
  }

  @Test
  void goesOnAfterItsContextWasLost() throws Exception {
    engine.define("facts", List.of(parquet("kept", "7")));
    assertThat(values(engine, "SELECT n FROM facts")).containsExactly(7);
    SparkContext.getOrCreate().stop();
    assertThat(values(engine, "SELECT n FROM facts")).containsExactly(7);
  }

  @Test
  void aDeadlineStopsTheWork() {
    assertFails(
        () -> engine.select(ENDLESS, new QueryContext(Duration.ofSeconds(2), false), row -> {}),
        QuboidException.Kind.TIMEOUT,
        "timeout of 2 s");
    assertThat(values(engine, "SELECT SUM(id) FROM range(4)")).containsExactly(6L);
  }

  @Test
  void cancellingStopsTheWork() {
    QueryContext context = QueryContext.unlimited();
    SparkContext.getOrCreate()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskStart(SparkListenerTaskStart task) {
                context.cancel();
              }
            });
    assertFails(
        () -> engine.select(ENDLESS, context, row -> {}),
        QuboidException.Kind.CANCELLED,
        "cancelled");
    assertThat(values(engine, "SELECT SUM(id) FROM range(4)")).containsExactly(6L);
  }

  @Test
  void namesAFileThatIsMissing() throws Exception {
    Path file = parquet("gone", "1");
    engine.define("facts", List.of(file));
    assertThat(values(engine, "SELECT n FROM facts")).containsExactly(1);
    Files.delete(file);
    assertFails(
        () -> values(engine, "SELECT n FROM facts"), QuboidException.Kind.STORE, file.toString());
    engine.define("never", List.of(file));
    assertFails(
        () -> values(engine, "SELECT n FROM never"), QuboidException.Kind.STORE, file.toString());
  }

  @Test
  void refusesASecondMasterAndAWrongOne() throws IOException {
    assertFails(
        () -> SqlCluster.at("local[2]"),
        QuboidException.Kind.UNSUPPORTED,
        "uses local[1], so it cannot also use local[2]");
    engine.close();
    assertFails(
        () -> SqlCluster.at("local[many]"),
        QuboidException.Kind.STORE,
        "cannot start with the master local[many]");
    assertFails(
        () -> SqlCluster.at("spark://127.0.0.1"),
        QuboidException.Kind.INVALID,
        "spark://HOST:PORT");
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String master = "spark://127.0.0.1:" + deaf.getLocalPort();
      assertFails(
          () -> SqlCluster.at(master),
          QuboidException.Kind.STORE,
          "No Spark master answers at " + master);
    }
    engine = SqlCluster.at("local[2]");
    assertThat(values(engine, "SELECT 1")).containsExactly(1);
  }

  /** Has DuckDB write one value, as the column n. */
  private Path parquet(String subfolder, String value) throws IOException, SQLException {
    Path file = Files.createDirectories(folder.resolve(subfolder)).resolve("part.parquet");
    try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duckDb.createStatement()) {
      statement.execute(
          "COPY (SELECT " + value + " AS n) TO '" + file.toString().replace("'", "''") + "'");
    }
    return file;
  }

  private static List<Object> values(SqlEngine asked, String sql) {
    List<Object> values = new ArrayList<>();
    asked.select(sql, QueryContext.unlimited(), row -> values.addAll(Arrays.asList(row)));
    return values;
  }

  private static void assertFails(Runnable work, QuboidException.Kind kind, String text) {
    assertThatThrownBy(work::run)
        .isInstanceOfSatisfying(
            QuboidException.class,
            failure -> {
              assertThat(failure.kind()).as(failure.getMessage()).isEqualTo(kind);
              assertThat(failure.getMessage()).contains(text).hasLineCount(1);
            });
  }
}
