package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.OlapConnection;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class RefresherTest {
  @Test
  @Timeout(120)
  void goesOnAfterAFailure(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    StringWriter log = new StringWriter();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), Writer.nullWriter(), new PrintWriter(log), false);
    try (QuboidDataSource cubes =
            QuboidDataSource.open(
                QuboidDataSource.url(List.of(file.toString()), Optional.empty()));
        OlapConnection connection = cubes.getConnection();
        Refresher refresher = new Refresher(cubes, terminal)) {
      Files.delete(file);
      refresher.every(Duration.ofMillis(20));
      await(log, "Warning: The refresh failed");
      Files.move(
          Files.writeString(
              folder.resolve("new"), Cubes.PREFIXES + Shop.SALES + Shop.sale(":Lyon", "20000")),
          file);
      await(log, "The refresh works again.");
      assertThat(
              connection
                  .createStatement()
                  .executeOlapQuery("SELECT FROM Sales")
                  .getCell(0)
                  .getDoubleValue())
          .isEqualTo(21111);
    }
  }

  private static void await(StringWriter log, String words) throws InterruptedException {
    while (!log.toString().contains(words)) {
      Thread.sleep(5);
    }
  }

  @ParameterizedTest
  @CsvSource({"30s, PT30S", "10m, PT10M", "6h, PT6H", "2d, PT48H"})
  void readsAPeriod(String text, Duration period) {
    assertThat(new Refresher.Period().convert(text)).isEqualTo(period);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5", "0s", "-1m", "1.5h", "5 minutes", "99999999999999999999d"})
  void aWrongPeriodIsAWrongCall(String text) {
    assertThat(Run.of("serve", "--refresh=" + text).failure(2))
        .contains("--refresh", "such as 30s");
  }
}
