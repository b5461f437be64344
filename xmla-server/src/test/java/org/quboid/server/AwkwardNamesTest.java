package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that clients trip on, in the made-up cube of names.ttl. */
class AwkwardNamesTest {
  private static final String LONG = "long ".repeat(8000) + "end";
  private static final String CUBE = "[odd.[cube]]]";

  private static Served served;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("long.ttl"),
        """
        <http://example.org/nail> <http://www.w3.org/2000/01/rdf-schema#label> "%s" .
        <http://example.org/Units> <http://www.w3.org/2000/01/rdf-schema#label> "%1$s" .
        """
            .formatted(LONG));
    served =
        Served.start(
            folder,
            """
            catalogs:
              Keys: {sources: names.ttl}
              Paths: {sources: names.ttl, cubes: {"odd.[cube]": {memberNames: path}}}
              Long: {sources: [stock.ttl, long.ttl]}
            """);
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static Conversation conversation(String catalog, String application) {
    Conversation conversation = new Conversation(served.uri());
    conversation.properties.putAll(Map.of("Catalog", catalog, "SspropInitAppName", application));
    return conversation;
  }

  @TestFactory
  Stream<DynamicTest> excelPivotsTheCube() throws Exception {
    return Script.tests("names", served.uri());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Keys", "Paths"})
  void eachMemberHasItsOwnNameAndItsOwnCell(String catalog) throws Exception {
    Conversation excel = conversation(catalog, "Excel");
    Reply members = excel.discover("MDSCHEMA_MEMBERS");
    excel.members.checkRows(members);
    assertThat(members.column("MEMBER_UNIQUE_NAME")).hasSize(19).doesNotHaveDuplicates();
    List<String> levels =
        excel.discover("MDSCHEMA_LEVELS").column("LEVEL_UNIQUE_NAME").stream().skip(1).toList();
    for (String level : levels) {
      int sum = 0;
      for (String name :
          excel.execute("SELECT " + level + ".Members ON 0 FROM " + CUBE).all("//Axis[1]//UName")) {
        sum +=
            Integer.parseInt(
                excel
                    .execute("SELECT FROM (SELECT {%s} ON 0 FROM %s)".formatted(name, CUBE))
                    .one("//Cell/Value"));
      }
      assertThat(sum).as(level).isEqualTo(1 + 2 + 4 + 8);
    }
  }

  @Test
  void longCaptionsAreCutOnlyForExcel() throws Exception {
    String query = "SELECT [Item].[Item].[Item].Members ON 0 FROM [Stock]";
    Conversation excel = conversation("Long", "Excel");
    assertThat(excel.cells(query)).isEqualTo(LONG.substring(0, 32_766) + "…=7");
    assertThat(excel.discover("MDSCHEMA_MEASURES").column("MEASURE_CAPTION").get(0)).hasSize(255);
    assertThat(conversation("Long", "Other").cells(query)).isEqualTo(LONG + "=7");
  }
}
