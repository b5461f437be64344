package org.quboid.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BenchTpchTest {
  private final StringWriter report = new StringWriter();

  /** The benchmark checks each answer. The full pattern would take too long to load here. */
  @Test
  void aStarAndASnapshotAnswerAsSqlDoes() {
    int status =
        run(
            "--store",
            "tdb2",
            "--scale",
            "0.001",
            "--layouts",
            "star,columns",
            "--runs",
            "1",
            "--queries",
            "5,11,14,22");

    assertThat(status).as(report.toString()).isZero();
    assertThat(report.toString())
        .contains(
            "| Query | star | columns |", "| Times as fast as star | 1.00 |", "equals that of SQL")
        .containsPattern("\\| star \\| \\d{3},\\d{3} \\|")
        .doesNotContain("(cap)");
  }

  @Test
  void anUnknownQueryIsRefused() {
    assertThat(run("--queries", "23")).isEqualTo(2);
    assertThat(report.toString()).contains("from 1 to 22");
  }

  private int run(String... options) {
    PrintWriter out = new PrintWriter(report, true);
    return Tools.commandLine()
        .setOut(out)
        .setErr(out)
        .execute(
            Stream.concat(Stream.of("bench", "tpch"), Stream.of(options)).toArray(String[]::new));
  }
}
