package org.quboid.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class BenchStreamTest {
  /** The benchmark fails unless every cell arrives, with its value. */
  @Test
  void everyFormatBringsEveryCell() {
    StringWriter report = new StringWriter();

    int status =
        Tools.commandLine()
            .setOut(new PrintWriter(report, true))
            .setErr(new PrintWriter(report, true))
            .execute("bench", "stream", "--side", "60", "--measures", "3");

    assertThat(status).as(report.toString()).isZero();
    assertThat(report.toString())
        .contains(
            "3,600 cells of 1,200 made-up observations",
            "| square | The driver |",
            "| square | Multidimensional |",
            "| tall | Tabular, gzip |");
  }
}
