package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class DenormalizeCommandTest {
  @TempDir Path folder;
  private String shop = "";
  private String out = "";

  @BeforeEach
  void writeShop() throws IOException {
    shop = Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES).toString();
    out = folder.resolve("out.nt").toString();
  }

  @Test
  void mdxCompilesToTheShorterPattern() {
    assertThat(Run.of("denormalize", shop, "--pattern", "full", "--out", out).result()).isEmpty();
    Run run =
        Run.of(
            "query",
            out,
            "--mdx",
            "SELECT Store.country.Members ON 0 FROM Sales",
            "--format",
            "csv",
            "--explain");
    assertThat(run.result()).isEqualTo("France,Germany\n111,1000\n");
    assertThat(run.err()).contains("<urn:quboid:full:city_country-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"star", "full"})
  void theSampleIsDescribedAsBefore(String pattern) {
    Run.of("denormalize", Run.SALES, "--pattern", pattern, "--out", out).result();
    assertThat(described(out)).isEqualTo(described(Run.SALES));
  }

  /** The line on the engine has the time of day. */
  private static String described(String source) {
    return Run.of("describe", source).result().replaceFirst("Engine: .*", "");
  }

  @Test
  void theUpdateGoesToStandardOutput() {
    assertThat(
            Run.of("denormalize", shop, "--pattern", "full", "--sparql", "--into", "urn:shop")
                .result())
        .contains("INSERT", "GRAPH <urn:shop>");
  }

  @Test
  void faultsAreNamed() {
    assertThat(Run.of("denormalize", shop, "--out", out).failure(2)).contains("star or full");
    assertThat(Run.of("denormalize", shop, "--pattern", "star").failure(2)).contains("--out");
    assertThat(
            Run.of("denormalize", shop, "--pattern", "star", "--out", out, "--into", "urn:shop")
                .failure(2))
        .contains("--sparql");
    assertThat(
            Run.of("denormalize", shop, "--pattern", "star", "--sparql", "--into", "shop")
                .failure(1))
        .contains("IRI");
    assertThat(Run.of("denormalize", shop, "--pattern", "star", "--out", out + ".rdf").failure(1))
        .contains(".nt");
    assertThat(Run.of("denormalize", shop, "--pattern", "star", "--out", out + "/a.nt").failure(1))
        .contains("does not exist");
  }
}
