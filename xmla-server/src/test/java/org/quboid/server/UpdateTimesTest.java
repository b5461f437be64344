package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.driver.LoadListener;
import org.quboid.driver.QuboidDataSource;
import org.quboid.driver.QuboidSnapshot;
import org.quboid.testing.Cubes;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Shop;

class UpdateTimesTest {

  @Test
  void aSnapshotsDataIsAsOldAsTheSnapshot(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    Path snapshot = folder.resolve("snapshot");
    QuboidSnapshot.write(url(file.toString()), snapshot, LoadListener.NONE);
    Path manifest = snapshot.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replaceFirst("(\"built\": \")[^\"]+", "$12020-02-03T04:05:06Z"));
    try (QuboidDataSource source = QuboidDataSource.open(url(snapshot.toString()));
        Client client = new Client(source)) {
      Reply cubes = client.discover("MDSCHEMA_CUBES", "");
      assertThat(cubes.column("DATA_UPDATED_BY")).containsExactly("columns");
      assertThat(cubes.column("LAST_DATA_UPDATE")).containsExactly("2020-02-03T04:05:06");
      assertThat(cubes.one("//LAST_SCHEMA_UPDATE")).isGreaterThan("2021");
      Reply cells = client.execute("SELECT FROM Sales");
      assertThat(cells.one("//LastDataUpdate")).isEqualTo("2020-02-03T04:05:06");
      assertThat(cells.one("//LastSchemaUpdate")).isEqualTo(cubes.one("//LAST_SCHEMA_UPDATE"));
    }
  }

  @Test
  void liveDataHasTheTimeOfItsSchema() throws Exception {
    try (MockEndpoint endpoint = new MockEndpoint(Shop.SALES);
        QuboidDataSource source = QuboidDataSource.open(url(endpoint.url()));
        Client client = new Client(source)) {
      Reply cubes = client.discover("MDSCHEMA_CUBES", "");
      assertThat(cubes.column("DATA_UPDATED_BY")).containsExactly("sparql");
      assertThat(cubes.one("//LAST_DATA_UPDATE")).isEqualTo(cubes.one("//LAST_SCHEMA_UPDATE"));
    }
  }

  private static String url(String source) {
    return QuboidDataSource.url(List.of(source), Optional.empty());
  }
}
