package org.quboid.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.config.EndpointSettings.Product;
import org.quboid.cube.QuboidException;

class EndpointSectionTest {
  @TempDir Path folder;

  @Test
  void readsEveryKeyOfTheFile() throws IOException {
    assertThat(
            read(
                "http://example.org/sparql",
                "{graphs: [urn:a, urn:b], dialect: Virtuoso, credentials: STATS, timeout: 30, retries: 0}"))
        .isEqualTo(
            new EndpointSettings(
                List.of("urn:a", "urn:b"),
                Optional.of(Product.VIRTUOSO),
                Optional.of("STATS"),
                Duration.ofSeconds(30),
                0));
  }

  @Test
  void readsEveryKeyOfTheConnectString() {
    assertThat(
            ConnectString.parse(
                    "Source=http://example.org/sparql;Graph=urn:a;Graph=urn:b;Dialect=jena;Credentials=STATS",
                    new Properties())
                .catalogs()
                .get(0)
                .endpoint())
        .isEqualTo(
            new EndpointSettings(
                List.of("urn:a", "urn:b"),
                Optional.of(Product.JENA),
                Optional.of("STATS"),
                Duration.ofMinutes(10),
                2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {graphs: ["<urn:a>"]}       | is no IRI
          {dialect: fuseki}           | must be jena, virtuoso or standard
          {credentials: "me:hunter2"} | prefix of environment variables
          {password: hunter2}         | is unknown here
          {timeout: 5s}               | a whole number from 1
          {retries: -1}               | a whole number from 0
          """)
  void aWrongValueIsAnErrorWithItsLine(String section, String message) {
    assertThatThrownBy(() -> read("http://example.org/sparql", section))
        .hasMessageContaining(message)
        .hasMessageNotContaining("hunter2")
        .satisfies(
            error ->
                assertThat(((QuboidException) error).place().orElseThrow().line()).isEqualTo(4));
  }

  @Test
  void theKeysNeedAnEndpoint() {
    assertThatThrownBy(() -> read(".", "{retries: 1}"))
        .hasMessageContaining("no source is the URL");
    assertThatThrownBy(() -> ConnectString.parse("Source=data;Graph=urn:a", new Properties()))
        .hasMessageContaining("Graph needs a Source");
  }

  private EndpointSettings read(String source, String section) throws IOException {
    String text = "catalogs:\n  c:\n    sources: %s\n    endpoint: %s\n".formatted(source, section);
    return ConfigFile.read(Files.writeString(folder.resolve("q.yaml"), text)).get(0).endpoint();
  }
}
