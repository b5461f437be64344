package org.quboid.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.quboid.stores.MondrianJars;
import org.quboid.testing.Shared;

class BenchColumnsTest {
  /** The benchmark fails unless Quboid and Mondrian both give the answers of SQL. */
  @Test
  void everyContenderAnswersEveryQuery() {
    MondrianJars.all().forEach(jar -> Shared.required(jar, "Debian's libmondrian-java"));
    StringWriter report = new StringWriter();
    int status =
        Tools.commandLine()
            .setOut(new PrintWriter(report, true))
            .setErr(new PrintWriter(report, true))
            .execute("bench", "columns", "--warm-up", "0", "--runs", "1");
    assertThat(status).as(report.toString()).isZero();
    assertThat(report.toString())
        .contains(
            "| Building the snapshot |", "| Mondrian / Quboid |", "| 4.3 |", "| Geometric mean |");
  }
}
