package org.quboid.scripts;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.testing.Shared;

/** A wrong script must fail, or the right ones would prove nothing. */
class ScriptRunTest {
  private static final String TOTAL = "SELECT [Measures].[Copies] ON 0 FROM [Loans];~";
  private static final String RIGHT = TOTAL + "| Copies |~| 255 |~!ok~";

  @Test
  void aRightScriptPasses() throws IOException, SQLException {
    run(RIGHT + "!queries 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TOTAL + "| Copies |~| 256 |~!ok",
        TOTAL + "| Copies |~| 26... |~!ok",
        TOTAL + "| Copies |~!ok",
        TOTAL + "Copies~!error",
        RIGHT + "!queries 2 to 3",
        "SELECT FROM [Nothing];~Something else~!error",
        "SELECT FROM [Nothing];~!error",
        "All is well~!warnings"
      })
  void aWrongAnswerFails(String script) {
    assertThatThrownBy(() -> run(script)).isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TOTAL,
        TOTAL + RIGHT,
        RIGHT + "| 1 |",
        TOTAL + "!okay",
        TOTAL + "!queries 1",
        TOTAL + "255~!ok"
      })
  void aMalformedScriptFails(String script) {
    assertThatThrownBy(() -> run(script)).isInstanceOf(IllegalArgumentException.class);
  }

  private static void run(String lines) throws IOException, SQLException {
    Script script = Script.parse(List.of(("!use mdx-tests/cubes/loans.ttl~" + lines).split("~")));
    try (ScriptRun run = new ScriptRun(Shared.project(script.source())::toString)) {
      for (Script.Check check : script.checks()) {
        run.check(check);
      }
    }
  }
}
