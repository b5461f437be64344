package org.quboid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.columns.SnapshotCache;
import org.quboid.config.CatalogSettings;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Progress;
import org.quboid.testing.Cubes;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Shop;

/** The manual's table of engines, where the driver's tests leave gaps. */
class OriginsTest {
  private static final String SHOP = Cubes.PREFIXES + Shop.SALES;

  @TempDir Path folder;
  @TempDir Path cache;

  private Origin open(Object source, EngineSettings.Kind kind, Optional<Duration> refresh) {
    return new Origins(
            CatalogSettings.of(List.of(source.toString()))
                .withEngine(new EngineSettings(kind, true, refresh, Optional.empty())),
            new SnapshotCache(cache),
            Progress.NONE)
        .open();
  }

  /** Writes a file of 2 MB that counts as large. */
  private Path packed() throws IOException {
    Path file = folder.resolve("shop.ttl.gz");
    try (OutputStream output =
        new GZIPOutputStream(Files.newOutputStream(file)) {
          {
            def.setLevel(Deflater.NO_COMPRESSION);
          }
        }) {
      output.write((SHOP + ("#".repeat(999) + "\n").repeat(2000)).getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  @Test
  void aPackedFileCountsTenTimes() throws IOException {
    try (Origin origin = open(packed(), EngineSettings.Kind.AUTO, Optional.empty())) {
      assertThat(origin.provenance().way()).isEqualTo(Provenance.Way.COLUMNS);
    }
  }

  @Test
  void withoutRoomForASnapshotAutoWarnsAndColumnsFails() throws IOException {
    Path file = packed();
    cache = Files.createFile(cache.resolve("taken"));
    try (Origin origin = open(file, EngineSettings.Kind.AUTO, Optional.empty())) {
      assertThat(((Origin.Triples) origin).warnings())
          .singleElement()
          .satisfies(
              warning -> {
                assertThat(warning.code()).isEqualTo("no-snapshot");
                assertThat(warning.message()).contains("taken is no folder", "held in memory");
              });
    }
    assertThatThrownBy(() -> open(file, EngineSettings.Kind.COLUMNS, Optional.empty()))
        .hasMessageContaining("taken is no folder");
  }

  @ParameterizedTest
  @CsvSource({"COLUMNS, , COLUMNS, 0", "COLUMNS, PT1H, COLUMNS, 1", "SPARQL, PT1H, SPARQL, 0"})
  void theSnapshotOfAnEndpointIsOnlyKeptWithARefreshPeriod(
      EngineSettings.Kind kind, Duration refresh, Provenance.Way way, int kept) throws IOException {
    try (MockEndpoint endpoint = new MockEndpoint(Shop.SALES);
        Origin origin = open(endpoint.url(), kind, Optional.ofNullable(refresh))) {
      assertThat(origin.provenance().way()).isEqualTo(way);
      assertThat(cache.toFile().list()).hasSize(kept);
    }
  }
}
