package org.quboid.store.endpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.Condition;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.EndpointFaults;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Shop;
import org.quboid.testing.Tally;

/** The known faults, on a mock that cuts results at ten rows and does not say so. */
class MockedFaultsTest extends EndpointFaults {
  private MockEndpoint mock;
  private Consumer<MockEndpoint> faults = unused -> {};

  @Override
  protected String serve(String trig) throws IOException {
    mock = new MockEndpoint(trig);
    mock.rowLimit = 10;
    faults.accept(mock);
    return mock.url();
  }

  @AfterEach
  void stop() {
    mock.close();
  }

  @ParameterizedTest
  @CsvSource({"true, false, false", "false, true, false", "true, true, true"})
  void pagesAreWholeInAnyOrder(boolean told, boolean shuffles, boolean refusesSorted)
      throws Exception {
    faults =
        server -> {
          server.tellsRowLimit = told;
          server.shuffles = shuffles;
          server.handler =
              request -> {
                if (refusesSorted && request.query.matches("(?s).*ORDER BY[^}]*")) {
                  request.send(500, "text/plain", "SR353: Sorted TOP clause specifies more rows");
                } else {
                  request.answer();
                }
              };
        };
    everyMemberComesOnceWhateverTheRowLimit(25);
  }

  @Test
  void pagesThatCannotBeMadeWholeAreAnError() {
    faults =
        server -> {
          server.shuffles = true;
          server.on("ORDER BY", request -> request.send(500, "text/plain", "SR353: no sorting"));
        };
    assertThatThrownBy(() -> open(Tally.members(25, number -> 1)))
        .hasMessageContainingAll("cuts results at 10 rows", "SR353");
  }

  @Test
  void aPartialAggregateIsAnErrorAndLeavesNothingBehind() throws Exception {
    try (Engine engine = open(Tally.members(10, number -> 1))) {
      mock.on(
          "SUM(",
          request ->
              request
                  .header("X-SQL-State", "S1TAT")
                  .answer(request.result().replace("\"10\"", "\"7\"")));
      assertThatThrownBy(() -> total(engine, "v Sum")).hasMessageContaining("partial result");
      mock.handler = MockEndpoint.Request::answer;
      assertThat(total(engine, "v Sum")).isEqualTo("10");
    }
  }

  @Test
  void aLongListIsAskedInParts() throws Exception {
    faults =
        server -> {
          server.rowLimit = Integer.MAX_VALUE;
          server.handler =
              request -> {
                if (request.query.split("/m[0-9]", -1).length > 2_001) {
                  request.send(500, "text/plain", "generated SQL text has exceeded 10000 lines");
                } else {
                  request.answer();
                }
              };
        };
    try (Engine engine = open(Tally.members(6_000, number -> number))) {
      Condition slicer = Tally.first(engine, "d", "m", 5_000);
      assertThat(Answers.of(engine, slicer, "Observations")).containsOnly(entry("", "5000"));
      assertThat(Answers.of(engine, slicer, "v Avg")).containsOnly(entry("", "2499.5"));
    }
  }

  @Test
  void aStoreThatAddsInDoublesIsAskedForNoSum() throws Exception {
    faults =
        server ->
            server.on(
                "SUM(", request -> request.answer(request.result().replace("992.01", "992.0")));
    try (Engine engine = open(Tally.values("9007199254740992.0", "0.01"))) {
      assertThat(total(engine, "v Sum")).isEqualTo("9007199254740992.01");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReplyThatIsCutAnywhereIsAnError(boolean xml) throws Exception {
    faults = server -> server.format = xml ? ResultSetLang.RS_XML : ResultSetLang.RS_JSON;
    try (Engine engine = open(Tally.members(3, number -> 1))) {
      assertThat(Answers.of(engine, "v Sum", "d")).hasSize(3);
      for (int percent = 0; percent <= 100; percent += 4) {
        for (String end :
            percent < 100 ? List.of("", "\nQuery timed out") : List.of("\nQuery timed out")) {
          int share = percent;
          mock.on(
              "SUM(",
              request -> {
                String whole = request.result().strip();
                request.answer(whole.substring(0, whole.length() * share / 100) + end);
              });
          assertThatThrownBy(() -> Answers.of(engine, "v Sum", "d"))
              .hasMessageContaining("cut off");
        }
      }
    }
  }

  @Test
  void formatsThatCannotShowACutAreRefused() {
    faults = server -> server.format = ResultSetLang.RS_CSV;
    assertThatThrownBy(() -> open(Tally.values("1")))
        .hasMessageContaining("answered with text/csv");
  }

  @Test
  void blankMembersAreRefused() {
    faults = server -> server.rowLimit = 1_000;
    assertThatThrownBy(
            () ->
                Answers.of(
                    open(Tally.values("1") + Tally.observation(":o9", "_:m", 2)), "v Sum", "d"))
        .hasMessageContaining("members of the level d are blank nodes");
  }

  @Test
  void blankNodesAreNotMatchedAcrossPages() {
    assertThatThrownBy(() -> open(Shop.SALES))
        .hasMessageContaining("cannot be matched from page to page");
  }
}
