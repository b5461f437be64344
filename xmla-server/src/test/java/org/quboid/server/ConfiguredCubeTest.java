package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** Clients see a cube as the configuration has made it. */
class ConfiguredCubeTest {
  private static final String GEO = Client.tag("HIERARCHY_UNIQUE_NAME", "[Store].[Geo]");
  private static final String FRANCE = "[Store].[Geo].[France]";

  private static QuboidDataSource source;
  private static Client client;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    Path config =
        Files.writeString(
            folder.resolve("quboid.yaml"),
            """
        catalogs:
          Shop:
            sources: shop.ttl
            cubes:
              Sales:
                memberNames: path
                measures:
                  amount: {format: "0.0"}
                  Towns: {distinct: city}
                  Observations: {visible: false}
                  Twice: {formula: "[Measures].[amount] * 2", format: "0.00"}
                members:
                  "[Store].[Geo].[All of it]": "Aggregate([Store].[Geo].Members)"
                sets:
                  Pairs: "[Store].[Geo].Members * [Time].[year].Members"
                  Hidden: {formula: "{}", visible: false}
                dimensions:
                  Store: {hierarchies: {Geo: {all: false, bottom: country, defaultMember: DE}}}
        """);
    source = QuboidDataSource.open(QuboidDataSource.url(List.of(), Optional.of(config)));
    client = new Client(source);
  }

  @AfterAll
  static void stop() {
    client.close();
    source.close();
  }

  @Test
  void aHierarchyHasNeitherAllNorItsHiddenLevel() throws Exception {
    Reply hierarchy = client.discover("MDSCHEMA_HIERARCHIES", GEO);
    assertThat(hierarchy.column("ALL_MEMBER")).isEmpty();
    assertThat(hierarchy.column("DEFAULT_MEMBER")).containsExactly("[Store].[Geo].[Germany]");
    assertThat(hierarchy.column("HIERARCHY_CARDINALITY")).containsExactly("3");
    assertThat(client.discover("MDSCHEMA_LEVELS", GEO).column("LEVEL_NUMBER")).containsExactly("0");
    Reply member = client.discover("MDSCHEMA_MEMBERS", Client.tag("MEMBER_UNIQUE_NAME", FRANCE));
    assertThat(member.column("MEMBER_NAME")).containsExactly("France");
    assertThat(member.column("PARENT_COUNT")).containsExactly("0");
    assertThat(member.column("CHILDREN_CARDINALITY")).containsExactly("0");
  }

  @Test
  void measuresHaveTheirFormatsAggregatesAndVisibility() throws Exception {
    Reply measures = client.discover("MDSCHEMA_MEASURES", Client.tag("MEASURE_VISIBILITY", "3"));
    assertThat(measures.column("MEASURE_AGGREGATOR")).containsExactly("1", "8", "2", "127");
    assertThat(measures.column("MEASURE_IS_VISIBLE"))
        .containsExactly("true", "true", "false", "true");
    assertThat(measures.column("DEFAULT_FORMAT_STRING")).containsExactly("0.0", "0.00");
    assertThat(measures.column("EXPRESSION")).containsExactly("[Measures].[amount] * 2");
  }

  @Test
  void theDefaultMemberFiltersMdxAndNotCql() throws Exception {
    assertThat(client.execute("SELECT [Measures].[Towns] ON 0 FROM [Sales]").one("//Cell/Value"))
        .isEqualTo("1");
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement();
        ResultSet row =
            statement.executeQuery("$A := SLICE(Sales, Time); $B := ROLLUP($A, Store, All);")) {
      assertThat(row.next()).isTrue();
      assertThat(List.of(row.getString("Store"), row.getString("Towns")))
          .containsExactly("All", "3");
    }
  }

  @Test
  void calculatedMembersAndVisibleSetsAreListed() throws Exception {
    Reply members = client.discover("MDSCHEMA_MEMBERS", GEO + Client.tag("MEMBER_TYPE", "4"));
    assertThat(members.column("MEMBER_UNIQUE_NAME")).containsExactly("[Store].[Geo].[All of it]");
    assertThat(members.column("EXPRESSION")).containsExactly("Aggregate([Store].[Geo].Members)");
    Reply sets = client.discover("MDSCHEMA_SETS", "");
    assertThat(sets.column("SET_NAME")).containsExactly("Pairs");
    assertThat(sets.column("DIMENSIONS")).containsExactly("[Store].[Geo],[Time].[Calendar]");
  }

  @Test
  void cellsHaveTheirStyles() throws Exception {
    Reply cells =
        client.execute(
            """
        WITH MEMBER Measures.Red AS Measures.Twice, BACK_COLOR = RGB(255, 0, 0), FONT_SIZE = 12
        SELECT {Measures.Red, Measures.Twice} ON 0 FROM Sales WHERE Store.[All of it]
        CELL PROPERTIES FORMATTED_VALUE, BACK_COLOR, FONT_SIZE""");
    assertThat(cells.all("//Cell/*")).containsExactly("2222.00", "255", "12", "2222.00");
  }
}
