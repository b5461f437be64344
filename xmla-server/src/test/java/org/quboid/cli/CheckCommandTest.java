package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String ODD =
      """
      @prefix qb: <http://purl.org/linked-data/cube#> . @prefix : <http://example.org/> .
      :s qb:component [ qb:dimension :sex ], [ qb:measure :m ] .
      [] qb:dataSet :d ; :sex :F ; :m 1 . [] qb:dataSet :d ; :sex :TOTAL ; :m 3 .
      """;

  @TempDir Path folder;

  private String file(String turtle) throws IOException {
    return Files.writeString(folder.resolve("data.ttl"), turtle).toString();
  }

  @Test
  void odditiesAreAResult() throws IOException {
    String file = file(ODD + ":d qb:structure :s .");
    assertThat(Run.of("check", file).result())
        .contains("Observations in the grand total: 2", "unmarked-total", "total: TOTAL", "IC-4");
    assertThat(Run.of("check", file, "--format", "json").result())
        .contains("\"connects\" : true", "\"code\" : \"unmarked-total\"", "\"count\" : 1");
  }

  @Test
  void aGapIsAFaultWithAReport() throws IOException {
    Run run = Run.of("check", file(ODD));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "<http://example.org/d> <http://purl.org/linked-data/cube#structure> <http://example.org/s> .");
    assertThat(Run.of("describe", file(ODD)).failure(1))
        .contains("has no qb:structure", "quboid check");
  }

  @Test
  void aWrongCallOrAnUnreadableFileGivesNoReport() throws IOException {
    assertThat(Run.of("check", "--format", "csv").failure(2)).contains("text or json");
    assertThat(Run.of("check", file(ODD + ":a :b")).failure(1)).contains("line");
  }
}
