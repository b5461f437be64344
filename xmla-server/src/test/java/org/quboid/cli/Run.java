package org.quboid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.quboid.testing.Shared;

/** What one command did. */
record Run(int status, String out, String err) {
  static final String SALES =
      Shared.project("xmla-server/src/test/resources/org/quboid/cli/sales.ttl").toString();

  static Run of(String... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err), false);
    int status = Main.run(terminal, arguments);
    // A busy machine makes any load long enough for a progress line.
    return new Run(status, out.toString(), err.toString().replaceAll("(?m)^.*% \\[.*\n", ""));
  }

  /** Returns the output of a command that succeeded. */
  String result() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Returns the message of a command that failed with this status, and printed no result. */
  String failure(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("Exception", "\tat ");
    return err;
  }
}
