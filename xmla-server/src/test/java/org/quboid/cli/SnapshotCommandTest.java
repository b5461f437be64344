package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class SnapshotCommandTest {
  private static final String CITIES = "SELECT NON EMPTY Store.city.Members ON 0 FROM Sales";
  private static final String ANSWER = "Lyon,Paris,Bonn\n11,100,1000\n";

  @TempDir static Path folder;
  private static String shop;
  private static String snapshot;

  /** The snapshot's source is deleted, since a snapshot needs nothing else. */
  @BeforeAll
  static void build() throws IOException {
    String turtle = Cubes.PREFIXES + Shop.SALES + Shop.sale(":Nowhere", "5");
    shop = Files.writeString(folder.resolve("shop.ttl"), turtle).toString();
    snapshot = folder.resolve("new/cubes").toString();
    Path source = Files.writeString(folder.resolve("source.ttl"), turtle);
    Run run = Run.of("snapshot", source.toString(), "--out", snapshot);
    assertThat(run.result()).isEmpty();
    assertThat(run.err()).contains("The snapshot is in " + snapshot);
    Files.delete(source);
  }

  /** Returns the explanation of a query that got the right answer. */
  private static String explained(String... arguments) {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("query", "--mdx", CITIES, "--format", "csv", "--explain"),
                    Stream.of(arguments))
                .toArray(String[]::new));
    assertThat(run.result()).isEqualTo(ANSWER);
    return run.err();
  }

  @Test
  void aSnapshotAnswersInSqlUnlessSparqlIsWanted() {
    assertThat(explained(snapshot))
        .contains("== Engine\ncolumns, on data read at 20", "== SQL\n", "1 observation");
    assertThat(explained(snapshot, "--engine", "sparql"))
        .contains("== Engine\nsparql, on data read at 20", "== SPARQL\n")
        .doesNotContain("== SQL\n");
  }

  @Test
  void aSmallFileAnswersInSparqlUnlessColumnsAreWanted() {
    assertThat(explained(shop)).contains("== Engine\nsparql");
    assertThat(explained(shop, "--engine", "columns")).contains("== Engine\ncolumns");
  }

  /** The filter needs the cities' amounts before the cells need the total. */
  @Test
  void theCacheCanBeTurnedOff() {
    String mdx =
        "SELECT Filter(Store.city.Members, Measures.amount > 0).Item(0).Item(0).Parent ON 0 FROM Sales";
    assertThat(Run.of("query", shop, "--mdx", mdx, "--explain").err())
        .contains("== Cache\nDerived");
    Run uncached = Run.of("query", shop, "--mdx", mdx, "--explain", "--no-cache");
    assertThat(uncached.result()).contains("111");
    assertThat(uncached.err()).doesNotContain("== Cache");
  }

  @Test
  void describeTellsTheEngineAndTheAge(@TempDir Path copy) throws IOException {
    FileUtils.copyDirectory(new File(snapshot), copy.toFile());
    Path manifest = copy.resolve("manifest.json");
    Instant built = Instant.now().minus(Duration.ofHours(73)).truncatedTo(ChronoUnit.SECONDS);
    Files.writeString(
        manifest, Files.readString(manifest).replaceFirst("20[-:T\\d]+Z", built.toString()));
    assertThat(Run.of("describe", copy.toString()).result())
        .isEqualTo(
            Run.of("describe", shop)
                .result()
                .replaceFirst(
                    "Engine: sparql.*",
                    "Engine: columns, on data read at " + built + ", 3 days ago"));
  }

  @Test
  void checkFindsWhatItFindsInTheFile() {
    assertThat(Run.of("check", snapshot).result().replaceAll("_:\\S+", "_:"))
        .contains("Nowhere")
        .isEqualTo(Run.of("check", shop).result().replaceAll("_:\\S+", "_:"));
  }

  @Test
  void oneCatalogOfAConfigurationIsCopied(@TempDir Path other) throws IOException {
    String configuration =
        Files.writeString(
                other.resolve("quboid.yaml"),
                "catalogs: {First: {sources: '%s'}, Second: {sources: '%s'}}"
                    .formatted(Run.SALES, shop))
            .toString();
    String out = other.resolve("cubes").toString();
    assertThat(
            Run.of("snapshot", "--config", configuration, "--catalog", "Third", "--out", out)
                .failure(1))
        .contains("Third");
    Run.of("snapshot", "--config", configuration, "--catalog", "Second", "--out", out).result();
    assertThat(explained(out)).contains("== SQL\n");
  }

  @Test
  void faultsAreNamed(@TempDir Path other) throws IOException {
    assertThat(Run.of("snapshot", shop).failure(2)).contains("--out");
    assertThat(Run.of("query", shop, "--mdx", CITIES, "--engine", "duck").failure(2))
        .contains("auto, sparql or columns");
    assertThat(Run.of("snapshot", shop, "--out", folder.toString()).failure(1))
        .contains("is no snapshot");
    assertThat(Run.of("snapshot", shop, "--out", shop + "/below").failure(1))
        .contains("cannot be written into");
    assertThat(Run.of("snapshot", shop + "x", "--out", other.toString()).failure(1))
        .contains("does not exist");
    assertThat(Run.of("check", other.toString()).failure(1)).contains("manifest.json is missing");
  }
}
