package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class RefreshTest {
  @Test
  void refreshHasAnEmptyResultAndShowsTheChangedFile(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    try (QuboidDataSource source =
            QuboidDataSource.open(
                QuboidDataSource.url(List.of(file.toString()), Optional.empty()));
        Client client = new Client(source)) {
      Files.writeString(file, Cubes.PREFIXES + Shop.SALES + Shop.sale(":Lyon", "20000"));
      assertThat(client.execute("REFRESH CUBE [Sales]").text).isEqualTo(client.execute(" ").text);
      assertThat(client.execute("SELECT FROM Sales").text).contains(">21111</Value>");
      Files.delete(file);
      assertThat(client.execute("REFRESH CUBE [Sales]").text).contains("Fault", "stays as it was");
      assertThat(client.execute("SELECT FROM Sales").text).contains(">21111</Value>");
    }
  }
}
