package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.testing.Shared;

/** What each client sends, on tiny-sales. The expected numbers are sums of its six facts. */
class ConversationTest {
  private static Served served;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    served =
        Served.start(
            folder,
            """
            catalogs:
              One: {sources: TINY}
              Two: {sources: stock.ttl}
              More:
                sources: [TINY, more-sales.ttl]
                cubes:
                  Sales:
                    measures:
                      Customers: {distinct: Person}
                      Mean: {derive: Amount, aggregate: avg}
                      Twice: {formula: "[Measures].[Amount] * 2", format: "0.00"}
                    sets:
                      Best: "TopCount([Store].[Geo].[City].Members, 2, [Measures].[Amount])"
            server: {origins: [http://localhost:3000]}
            """);
  }

  @AfterAll
  static void stop() {
    if (served != null) {
      served.close();
    }
  }

  @TestFactory
  List<DynamicTest> eachClientIsAnswered() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    for (String client :
        List.of(
            "excel-opening",
            "excel",
            "power-bi",
            "tableau",
            "saiku",
            "jpivot",
            "devextreme",
            "syncfusion",
            "kendo")) {
      Script.tests(client, served.uri()).forEach(tests::add);
    }
    return tests;
  }

  @TestFactory
  Stream<DynamicTest> faultsOfOtherServersAreAbsent() throws Exception {
    return Script.tests("reported-faults", served.uri());
  }

  @TestFactory
  Stream<DynamicTest> publishedStatementsGiveTheirCells() throws Exception {
    Conversation conversation = new Conversation(served.uri());
    conversation.properties.put("Catalog", "One");
    return Files.readAllLines(Shared.path("cases/client-mdx.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .map(
            line ->
                DynamicTest.dynamicTest(
                    line[0], () -> assertThat(conversation.cells(line[1])).isEqualTo(line[2])));
  }
}
