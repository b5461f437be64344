package org.quboid.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.olap4j.OlapConnection;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class CachedFusekiTest {
  private final DatasetGraph data = DatasetGraphFactory.createTxnMem();

  private void add(String turtle) {
    data.executeWrite(() -> RDFParser.fromString(Cubes.PREFIXES + turtle, Lang.TURTLE).parse(data));
  }

  private static String total(OlapConnection connection) throws SQLException {
    return connection
        .createStatement()
        .executeOlapQuery("SELECT FROM Sales")
        .getCell(0)
        .getFormattedValue();
  }

  /** A snapshot with a refresh period is not copied sooner. */
  @ParameterizedTest
  @CsvSource({"engine: auto, '1,116'", "engine: columns, '1,116'", "refresh: 1h, '1,111'"})
  void aChangeShowsOnlyAfterRefreshCube(String key, String refreshed, @TempDir Path folder)
      throws Exception {
    add(Shop.SALES);
    try (HostedFuseki fuseki = HostedFuseki.serve(data)) {
      // A later run may get the same port, and must not find this one's snapshot.
      Path overlay =
          Files.writeString(
              folder.resolve("label.ttl"), Cubes.PREFIXES + ":Lyon rdfs:label \"Lyon\" .");
      Path configuration =
          Files.writeString(
              folder.resolve("quboid.yaml"),
              "catalogs: {Shop: {sources: ['%s', '%s'], %s}}"
                  .formatted(fuseki.source(), overlay, key));
      try (QuboidDataSource source =
              QuboidDataSource.open(
                  QuboidDataSource.url(List.of(), Optional.of(configuration)) + ";Locale=en");
          OlapConnection connection = source.getConnection()) {
        assertThat(total(connection)).isEqualTo("1,111");
        add(Shop.sale(":Paris", "5"));
        assertThat(total(connection)).isEqualTo("1,111");
        connection.createStatement().executeOlapQuery("REFRESH CUBE");
        assertThat(total(connection)).isEqualTo(refreshed);
      }
    }
  }
}
