package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** Made-up sales by city and month, beside a budget by country alone. */
class VirtualCubeTest {
  private static final String BUDGET =
      """
      :Budget qb:structure [ qb:component [ qb4o:level :country ],
        [ qb:measure :target ; qb4o:aggregateFunction qb4o:Sum ] ] .
      [] qb:dataSet :Budget ; :country :FR ; :target 200 .
      [] qb:dataSet :Budget ; :country :DE ; :target 900 .
      """;

  private static Served served;
  private static Conversation excel;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES + BUDGET);
    served =
        Served.start(
            folder,
            "catalogs: {Shop: {sources: shop.ttl, cubes: {Plan: {joins: [Sales, Budget]}}}}");
    excel = new Conversation(served.uri());
    excel.headers.put("User-Agent", "MSOLAP");
    excel.properties.put("Catalog", "Shop");
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void itIsListedWithTheMeasuresAndMembersOfBothCubes() throws Exception {
    assertThat(excel.discover("MDSCHEMA_CUBES").column("CUBE_NAME"))
        .containsExactlyInAnyOrder("Sales", "Budget", "Plan");
    assertThat(excel.discover("MDSCHEMA_MEASURES", "CUBE_NAME=Plan").column("MEASURE_NAME"))
        .contains("amount", "target");
    Reply members =
        excel.discover("MDSCHEMA_MEMBERS", "CUBE_NAME=Plan", "DIMENSION_UNIQUE_NAME=[Store]");
    assertThat(members.column("MEMBER_CAPTION"))
        .containsExactly("All", "France", "Germany", "Lyon", "Paris", "Bonn");
    excel.members.checkRows(members);
  }

  @Test
  void eachMeasureHasItsOwnCubesValue() throws Exception {
    assertThat(
            excel.cells(
                "SELECT {amount, target} ON 0, NON EMPTY DrilldownLevel({[Store].[Germany]}) ON 1 FROM [Plan]"))
        .isEqualTo("Germany/amount=1000; Germany/target=900; Bonn/amount=1000; Bonn/target=");
  }

  @Test
  void detailsComeFromBothCubes() throws Exception {
    assertThat(
            excel
                .execute(
                    "DRILLTHROUGH SELECT FROM [Plan] WHERE [Store].[Germany] RETURN amount, target")
                .column("*"))
        .containsExactlyInAnyOrder("1000", "900");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      SELECT {[Store].[All], [Store].[Lyon], [Store].[Germany]} ON 0 FROM Plan WHERE x => All=1100; Lyon=200; Germany=900
      SELECT NON EMPTY {[Store].[Bonn]} * [Time].[year].Members ON 0 FROM Plan WHERE x => Bonn/2024=900; Bonn/2025=900
      SELECT x ON 0 FROM Plan WHERE {[Store].[France]} * [Time].[year].Members => x=200
      SELECT x ON 0 FROM Plan WHERE {[Store].[France], [Store].[Germany]} => x=1100
      SELECT x ON 0 FROM (SELECT [Time].[2025] ON 0, [Store].[France] ON 1 FROM Plan) => x=200
      SELECT [Store].[city].Members ON 0 FROM (SELECT [Store].[Lyon] ON 0 FROM Plan) WHERE x => Lyon=200
      MEMBER y AS ValidMeasure(amount) SELECT y ON 0 FROM Plan WHERE ([Store].[Lyon], [Time].[2024]) => y=11
      """)
  void validMeasureClimbsOutOfWhatItsCubeLacks(String rest, String cells) throws Exception {
    assertThat(excel.cells("WITH MEMBER x AS ValidMeasure(target) " + rest)).isEqualTo(cells);
  }
}
