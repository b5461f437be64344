package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.testing.Shared;

class MainTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      qeury                         | There is no command qeury. Did you mean query?
      query --mdx a --fromat=csv    | There is no option --fromat. Did you mean --format?
      query                         | --mdx, --cql or --file
      query --mdx a --file b        | --mdx, --cql or --file
      query --mdx a --cql b         | --mdx, --cql or --file
      query --mdx                   | --mdx
      query --mdx a --format xml    | "xml" is not table, csv or json.
      describe --locale german      | no language tag
      describe a.ttl --config b     | either SOURCE or --config
      serve --port 70000            | from 0 to 65535
      serve --port eighty           | eighty
      """)
  void aWrongCallSaysWhatIsWrong(String arguments, String message) {
    assertThat(Run.of(arguments.split(" ", -1)).failure(2))
        .startsWith("Error: ")
        .contains(message)
        .endsWith(" --help.\n");
  }

  @Test
  void aConfigurationGivenAsASourceIsRecognised() {
    assertThat(Run.of("describe", Shared.project("conf/quboid.yaml").toString()).failure(2))
        .contains("write --config ");
  }

  @Test
  void noCommandShowsTheUsage() {
    assertThat(Run.of().failure(2)).contains("Usage: quboid", "serve", "query", "describe");
  }

  @Test
  void helpAndVersionAreResults() {
    assertThat(Run.of("serve", "--help").result()).contains("127.0.0.1", "8080");
    assertThat(Run.of("query", "-h").result()).contains("--explain");
    assertThat(Run.of("--version").result()).startsWith("Quboid ");
  }
}
