package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.driver.Connections.connect;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.query;
import static org.quboid.driver.Connections.url;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.olap4j.OlapConnection;
import org.quboid.testing.Cubes;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Shop;

/** Which engine answers, and when a snapshot is built again. */
class EnginesTest {
  private static final String TOTAL = "SELECT FROM [Sales]";

  /** Makes a file large at no cost to the parser. */
  private static final String PADDING = ("#" + "x".repeat(1022) + "\n").repeat(16 << 10);

  @TempDir Path folder;

  private Path write(String more) throws IOException {
    return Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES + more);
  }

  private static String total(OlapConnection connection) throws SQLException {
    return query(connection, TOTAL).getCell(0).getFormattedValue();
  }

  private static Map<String, String> explained(OlapConnection connection) throws SQLException {
    try (QuboidStatement statement = connection.createStatement().unwrap(QuboidStatement.class)) {
      statement.setExplaining(true);
      statement.executeOlapQuery(TOTAL);
      return statement.getExplanation().stream()
          .collect(Collectors.toMap(QuboidStatement.Step::title, QuboidStatement.Step::text));
    }
  }

  private static org.olap4j.metadata.Cube cube(OlapConnection connection) throws SQLException {
    return connection.getOlapSchema().getCubes().get(0);
  }

  /** Returns the total, and whether the files were read for it. */
  private static String opened(String url) throws SQLException {
    List<String> tasks = new ArrayList<>();
    try (QuboidDataSource source = QuboidDataSource.open(url, noting(tasks));
        OlapConnection connection = source.getConnection()) {
      return total(connection)
          + (tasks.contains("Reading files") ? " read by " : " kept by ")
          + QuboidMetadata.engine(cube(connection)).orElseThrow();
    }
  }

  private static LoadListener noting(List<String> tasks) {
    return new LoadListener() {
      @Override
      public void begin(String task, long total) {
        tasks.add(task);
      }

      @Override
      public void advance(long amount) {}

      @Override
      public void end() {}
    };
  }

  private static void awaitTotal(OlapConnection connection, String expected) throws Exception {
    for (int look = 0; look < 1200 && !total(connection).equals(expected); look++) {
      Thread.sleep(50);
    }
    assertThat(total(connection)).isEqualTo(expected);
  }

  @Test
  void smallFilesAreAskedInSparqlUnlessColumnsAreWanted() throws Exception {
    write("");
    assertThat(opened(url(folder))).isEqualTo("1,111 read by sparql");
    assertThat(opened(url(folder) + ";Engine=Columns")).isEqualTo("1,111 read by columns");
  }

  @Test
  void largeFilesGetASnapshotThatIsKeptWhileTheyAreUnchanged() throws Exception {
    Path file = write(PADDING + Shop.sale(":Lyon", "2"));
    assertThat(opened(url(folder))).isEqualTo("1,113 read by columns");
    assertThat(opened(url(folder))).isEqualTo("1,113 kept by columns");
    assertThat(opened(url(folder) + ";Engine=sparql")).isEqualTo("1,113 read by sparql");
    FileTime before = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(write(PADDING + Shop.sale(":Lyon", "3")), before);
    assertThat(opened(url(folder))).isEqualTo("1,114 read by columns");
    Files.writeString(folder.resolve("more.ttl"), Cubes.PREFIXES + Shop.sale(":Bonn", "20"));
    assertThat(opened(url(folder))).isEqualTo("1,134 read by columns");
  }

  @Test
  void filesThatChangeWhileTheirSnapshotIsServedAreReadAgain() throws Exception {
    write("");
    try (OlapConnection connection = connect(url(folder) + ";Engine=columns")) {
      assertThat(total(connection)).isEqualTo("1,111");
      write(Shop.sale(":Lyon", "20000"));
      awaitTotal(connection, "21,111");
    }
  }

  @Test
  void aReplacedSnapshotIsNoticed(@TempDir Path snapshot) throws Exception {
    QuboidSnapshot.write(url(write("")), snapshot, noting(new ArrayList<>()));
    try (OlapConnection connection = connect(url(snapshot))) {
      assertThat(total(connection)).isEqualTo("1,111");
      QuboidSnapshot.write(
          url(write(Shop.sale(":Lyon", "20000"))), snapshot, noting(new ArrayList<>()));
      awaitTotal(connection, "21,111");
    }
  }

  @Test
  void theExplanationAndTheMetadataNameTheEngineAndTheAge() throws Exception {
    Instant before = Instant.now().minusSeconds(1);
    try (OlapConnection connection = connect(url(write("")) + ";Engine=columns")) {
      Map<String, String> steps = explained(connection);
      assertThat(steps).containsKey("SQL").doesNotContainKeys("SPARQL", "Cache");
      assertThat(steps.get("Engine")).matches("columns, on data read at 20.*Z, \\d+ s ago");
      assertThat(QuboidMetadata.dataAsOf(cube(connection)).orElseThrow())
          .isBetween(before, Instant.now());
    }
  }

  @Test
  void answersAreKeptUntilARefreshUnlessTheCacheIsOff() throws Exception {
    try (OlapConnection cached = connect(url(write("")));
        OlapConnection plain = connect(url(folder) + ";Cache=false")) {
      total(cached);
      total(plain);
      assertThat(explained(cached)).containsKey("Cache").doesNotContainKey("SPARQL");
      assertThat(explained(plain)).containsKey("SPARQL");
      query(cached, "REFRESH CUBE");
      assertThat(explained(cached)).containsKey("SPARQL");
    }
  }

  @Test
  void theConnectStringOverridesTheConfigurationAndAnOptimizerBypassesTheCache() throws Exception {
    Path configuration =
        Files.writeString(
            folder.resolve("quboid.yaml"),
            "catalogs: {Shop: {sources: '%s', engine: columns, cache: false}}"
                .formatted(write("")));
    String url = QuboidDataSource.url(List.of(), Optional.of(configuration));
    Map<String, String> secondTime =
        Map.of(
            "",
            "SQL",
            ";Engine=auto",
            "SPARQL",
            ";Cache=true",
            "Cache",
            ";Engine=auto;Cache=true;Optimizer=naive",
            "SPARQL");
    for (Map.Entry<String, String> keys : secondTime.entrySet()) {
      try (OlapConnection connection = connect(url + keys.getKey())) {
        total(connection);
        assertThat(explained(connection)).as(keys.getKey()).containsKey(keys.getValue());
      }
    }
  }

  @Test
  void anEndpointIsLiveUnlessItHasARefreshPeriod() throws Exception {
    try (MockEndpoint endpoint = new MockEndpoint(Shop.SALES)) {
      String catalog = "catalogs:\n  Shop:\n    sources: " + endpoint.url() + "\n";
      Path configuration = Files.writeString(folder.resolve("quboid.yaml"), catalog);
      String url = QuboidDataSource.url(List.of(), Optional.of(configuration));
      try (OlapConnection connection = connect(url)) {
        assertThat(explained(connection)).containsEntry("Engine", "sparql, on live data");
        assertThat(QuboidMetadata.dataAsOf(cube(connection))).isEmpty();
      }
      Files.writeString(configuration, catalog + "    refresh: 1h\n");
      assertThat(opened(url)).isEqualTo("1,111 kept by columns");
      endpoint.on("SELECT", request -> request.answer("no result"));
      assertThat(opened(url)).isEqualTo("1,111 kept by columns");
      Files.writeString(configuration, catalog + "    refresh: 1s\n");
      Thread.sleep(1000);
      assertThatThrownBy(() -> opened(url)).hasMessageContaining("The endpoint");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Engine=duck | The engine is auto, sparql or columns, not \"duck\".",
        "Cache=no | Cache is true or false, not \"no\"."
      })
  void aWrongValueIsNamed(String key, String message) {
    assertThatThrownBy(() -> connect("jdbc:quboid:" + key)).hasMessageContaining(message);
  }
}
