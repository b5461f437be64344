package org.quboid.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quboid.testing.Shared;

class PageLintTest {
  /** {@code biome check --write} mends most of what this finds. */
  @Test
  void thePagesCodeIsFormattedAndPassesTheLinter() throws Exception {
    Process biome =
        new ProcessBuilder(
                Programs.required("biome", "the formatter and linter Biome").toString(),
                "ci",
                "--error-on-warnings",
                "--colors=off")
            .directory(Shared.project("").toFile())
            .redirectErrorStream(true)
            .start();
    String report = new String(biome.getInputStream().readAllBytes(), UTF_8);
    assertThat(biome.waitFor()).as(report).isZero();
  }
}
