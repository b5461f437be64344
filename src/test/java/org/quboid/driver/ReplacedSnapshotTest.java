package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.driver.Connections.connect;
import static org.quboid.driver.Connections.query;
import static org.quboid.driver.Connections.url;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.quboid.columns.SnapshotCache;
import org.quboid.columns.SnapshotWriter;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** Queries that come before an open catalog has noticed that its files are gone. */
class ReplacedSnapshotTest {
  private static final String TOTAL = "SELECT FROM Sales";
  private static final String BOTH = "SELECT {Store.FR.Parent, Store.FR, Store.DE} ON 0 FROM Sales";

  @TempDir Path source;
  @TempDir Path snapshot;

  private void build(String more) throws IOException {
    Files.writeString(source.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES + more);
    SnapshotWriter.write(CatalogSettings.of(List.of(source.toString())), snapshot, Progress.NONE);
  }

  private static List<String> cells(OlapConnection connection) throws SQLException {
    CellSet cells = query(connection, BOTH);
    return IntStream.range(0, 3).mapToObj(cell -> cells.getCell(cell).getFormattedValue()).toList();
  }

  /** The total is in the cache, and the new country would shift the numbers of the others. */
  @Test
  void oneQueryNeverMixesTwoVersions() throws Exception {
    build("");
    try (OlapConnection connection = connect(url(snapshot))) {
      assertThat(query(connection, TOTAL).getCell(0).getFormattedValue()).isEqualTo("1,111");
      build(
          ":AT qb4o:memberOf :country . :Graz qb4o:memberOf :city ; :in :AT ."
              + Shop.sale(":Graz", "20000")
              + Shop.sale(":Lyon", "2"));
      assertThat(cells(connection)).containsExactly("21,113", "113", "1,000");
    }
  }

  @Test
  void theOldOneAnswersWhenTheNextCannotBeBuilt() throws Exception {
    Path file = Files.writeString(source.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    try (OlapConnection connection = connect(url(file) + ";Engine=columns")) {
      Files.writeString(file, "<half> <written>");
      assertThatThrownBy(() -> query(connection, "REFRESH CUBE"))
          .hasMessageContaining("stays as it was");
      assertThat(cells(connection)).containsExactly("1,111", "111", "1,000");
    }
  }

  @Test
  void aKeptSnapshotMayBeDeletedWhileItIsServed() throws Exception {
    Path file = Files.writeString(source.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    Path root = Files.createDirectories(SnapshotCache.usual().root());
    List<File> before = List.of(root.toFile().listFiles());
    try (OlapConnection connection = connect(url(file) + ";Engine=columns")) {
      List<File> added =
          Stream.of(root.toFile().listFiles()).filter(kept -> !before.contains(kept)).toList();
      assertThat(added).hasSize(1);
      FileUtils.deleteDirectory(added.get(0));
      assertThat(cells(connection)).containsExactly("1,111", "111", "1,000");
    }
  }
}
