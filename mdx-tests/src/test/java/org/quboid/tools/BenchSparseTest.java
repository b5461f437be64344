package org.quboid.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class BenchSparseTest {
  /** The benchmark checks each answer, and listing the product would not fit into its heap. */
  @Test
  void everyFormIsAnsweredRightlyOnTheWholeProduct() {
    StringWriter report = new StringWriter();

    int status =
        Tools.commandLine()
            .setOut(new PrintWriter(report, true))
            .execute("bench", "sparse", "--observations", "400", "--runs", "1");

    assertThat(status).as(report.toString()).isZero();
    assertThat(report.toString())
        .contains(
            "among 7,164,112,500 cells",
            "| NonEmptyCrossJoin | 400 |",
            "| 716,411,250,000 | 400 | 400 |");
  }
}
