package org.quboid.engine.across;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.testing.Shop;

/** Joins made-up cubes that are small enough to add up by eye. */
class VirtualCubeTest {
  /** By country and year, where the sales are by city and month. */
  private static final String BUDGET =
      Shop.SALES
          + """
      :Budget qb:structure [ qb:component [ qb4o:level :country ], [ qb4o:level :year ], [ qb4o:level :draft ],
        [ qb:measure :amount ; qb4o:aggregateFunction qb4o:Sum ], [ qb:measure :staff ] ] .
      :IT qb4o:memberOf :country ; :population 59 .
      :b1 qb:dataSet :Budget ; :country :FR ; :year :2024 ; :draft :first ; :amount 20 ; :staff 3 .
      :b2 qb:dataSet :Budget ; :country :FR ; :year :2025 ; :draft :second ; :amount 200 .
      :b3 qb:dataSet :Budget ; :country :IT ; :year :2024 ; :draft :first ; :amount 7 ; :staff 5 .
      """;

  private static final String PLAN =
      """
      Plan:
       joins: [Sales, Budget]
       measures:
        amount (Sales): {name: Sold}
        amount (Budget): {name: Target}
        Gap: {formula: "[Measures].[Sold] - [Measures].[Target]"}
       sets:
        Both: "{[Measures].[Sold], [Measures].[Target]}"
       defaultMeasure: Target
      """;

  private static final String TWO =
      """
      @prefix a: <http://a.example/> . @prefix b: <http://b.example/> .
      :A qb:structure [ qb:component [ qb:dimension :place ], [ qb:measure :x ; qb4o:aggregateFunction qb4o:Sum ] ] .
      :B qb:structure [ qb:component [ qb:dimension :area ], [ qb:measure :y ; qb4o:aggregateFunction qb4o:Sum ] ] .
      :area owl:sameAs :place .
      """;

  @TempDir Path folder;

  private Desk plan() throws IOException, SQLException {
    return Desk.of(folder, BUDGET, PLAN);
  }

  /** Takes pairs of a member and its value. */
  private Desk two(String links, String first, String second) throws IOException, SQLException {
    return Desk.of(
        folder,
        TWO
            + links
            + "\n"
            + first.replaceAll("(\\S+) (\\d+)", "[] qb:dataSet :A ; :place $1 ; :x $2 .\n")
            + second.replaceAll("(\\S+) (\\d+)", "[] qb:dataSet :B ; :area $1 ; :y $2 .\n"),
        "V: {joins: [A, B]}");
  }

  private static List<String> places(Desk desk) throws SQLException {
    return desk.mdx("SELECT {[Measures].[x], [Measures].[y]} ON 0, [place].Members ON 1 FROM V");
  }

  @Test
  void showsMeasuresSideBySideDownToTheLevelThatEachHas() throws Exception {
    try (Desk desk = plan()) {
      assertThat(desk.mdx("SELECT [Both] ON 0, [Store].Members ON 1 FROM Plan"))
          .containsExactly(
              "All: 1111 227",
              "FR: 111 220",
              "Lyon: 11 -",
              "Paris: 100 -",
              "DE: 1000 -",
              "Bonn: 1000 -",
              "IT: - 7");
      assertThat(
              desk.mdx(
                  "SELECT [Measures].[Gap] ON 0, [Store].[FR] ON 1 FROM Plan WHERE [Time].[2024]"))
          .containsExactly("FR: -9");
      assertThat(
              desk.mdx(
                  "SELECT [Time].[2024] ON 0, NON EMPTY [Store].[country].Members ON 1 FROM Plan"))
          .containsExactly("FR: 20", "IT: 7");
    }
  }

  @Test
  void leavesOtherCubesEmptyBelowTheAllOfADimensionThatTheyLack() throws Exception {
    try (Desk desk = plan()) {
      assertThat(desk.mdx("SELECT [Both] ON 0, [draft].Members ON 1 FROM Plan"))
          .containsExactly("All: 1111 227", "first: - 27", "second: - 200");
      assertThat(
              desk.mdx(
                  "SELECT [Both] ON 0, [Store].[All] ON 1 FROM Plan WHERE {[draft].[first], [draft].[second]}"))
          .containsExactly("All: - 227");
      assertThat(
              desk.mdx(
                  "SELECT [Both] ON 0, [Time].[All] ON 1 FROM Plan WHERE {[Store].[Bonn], [Store].[IT]}"))
          .containsExactly("All: 1000 7");
      assertThat(
              desk.mdx(
                  "SELECT [Both] ON 0, [draft].[All] ON 1 FROM Plan WHERE {([Store].[FR], [Time].[2025]), ([Store].[IT], [Time].[2024])}"))
          .containsExactly("All: 100 207");
    }
  }

  @Test
  void countsEachCubesObservationsAndShowsAValueThatIsAloneInItsOwnCube() throws Exception {
    try (Desk desk = plan()) {
      assertThat(
              desk.mdx(
                  """
          SELECT {[Measures].[Observations], [Measures].[Observations (Sales)], [Measures].[Observations (Budget)], [Measures].[staff]} ON 0,
          {([Store].[FR], [Time].[2024]), ([Store].[FR], [Time].[All]), ([Store].[DE], [Time].[2024])} ON 1 FROM Plan
          """))
          .containsExactly("FR 2024: 3 2 1 3", "FR All: 5 3 2 -", "DE 2024: 1 1 - -");
    }
  }

  @Test
  void keepsDistinctCountsAndWarningsOfTheCubes() throws Exception {
    try (Desk desk =
        Desk.of(
            folder,
            BUDGET + Shop.sale(":Atlantis", "5"),
            "Sales: {measures: {Cities: {distinct: city}}}\n" + PLAN)) {
      assertThat(
              desk.mdx(
                  "SELECT [Measures].[Cities] ON 0, {[Store].[All], [Store].[FR], [Store].[IT]} ON 1 FROM Plan"))
          .containsExactly("All: 3", "FR: 2", "IT: -");
      assertThat(desk.cube("Plan").warnings())
          .anyMatch(
              warning ->
                  warning.code().equals("outsiders") && warning.message().startsWith("In Sales: "));
    }
  }

  @Test
  void dicesJoinedCellsAndWarnsWhereACubeDropsOut() throws Exception {
    String countries =
        "ROLLUP(SLICE(SLICE(PROJECT(Plan, MEASURES(Sold, Target)), draft), Time), Store, country)";
    try (Desk desk = plan()) {
      QueryContext context = QueryContext.unlimited();
      assertThat(desk.cql("DICE(" + countries + ", Target > 100)", context))
          .containsExactly("FR: 111 220");
      assertThat(desk.cql("ROLLUP(DICE(" + countries + ", Target > 5), Store, All)", context))
          .containsExactly(": 111 227");
      assertThat(desk.cql("DICE(" + countries + ", NOT Store|country|population > 70)", context))
          .containsExactly("FR: 111 220", "IT: - 7");
      assertThat(context.warnings()).isEmpty();
      assertThat(desk.cql(countries.replace("Plan", "DICE(Plan, Target > 100)"), context))
          .containsExactly("FR: - 200");
      assertThat(desk.cql("Plan", context)).isEmpty();
      assertThat(context.warnings())
          .extracting(Warning::code)
          .contains("missing-measure", "missing-level");
    }
  }

  @Test
  void drillsThroughToTheObservationsOfEveryCube() throws Exception {
    String cell =
        " SELECT FROM Plan WHERE ([Store].[FR], [Time].[2025]) RETURN IRI, [Store].[city], [Measures].[Sold], [Measures].[Target]";
    try (Desk desk = plan()) {
      assertThat(desk.drill("DRILLTHROUGH" + cell))
          .containsExactly("- Paris 100 -", "http://example.org/b2 - - 200");
      assertThat(desk.drill("DRILLTHROUGH MAXROWS 1 FIRSTROWSET 1" + cell))
          .containsExactly("http://example.org/b2 - - 200");
      assertThat(desk.drill("DRILLTHROUGH SELECT FROM Plan")).hasSize(7);
    }
  }

  @Test
  void joinsMembersByIriAndByChainsOfSynonymsWithoutAWarning() throws Exception {
    try (Desk desk =
        two(
            "a:FR owl:sameAs :hub . b:F owl:sameAs :hub .",
            "a:FR 1 a:DE 2",
            "b:F 10 a:DE 20 b:IT 30")) {
      assertThat(places(desk)).containsExactly("All: 3 60", "DE: 2 20", "FR: 1 10", "IT: - 30");
      assertThat(desk.warnings("V")).doesNotContain("joined-by-text");
      assertThat(desk.mdx("SELECT [Measures].[x] ON 0, [place].[http://b.example/F] ON 1 FROM V"))
          .containsExactly("FR: 1");
    }
  }

  @Test
  void joinsByAUniqueKeyOrLabelAndSaysSo() throws Exception {
    String labels =
        """
        a:DE rdfs:label "Germany" . b:D rdfs:label "GERMANY" .
        a:P1 rdfs:label "Paris" . a:P2 rdfs:label "Paris" . b:P3 rdfs:label "Paris" .
        a:S1 rdfs:label "Salem" . a:S2 rdfs:label "Salem" .
        """;
    try (Desk desk =
        two(labels, "a:FR 1 a:DE 2 a:P1 3 a:P2 4 a:S1 5", "b:FR 10 b:D 20 b:P3 30 a:S2 40")) {
      assertThat(places(desk))
          .containsExactly(
              "All: 15 100",
              "FR: 1 10",
              "DE: 2 20",
              "P1: 3 -",
              "P2: 4 -",
              "P3: - 30",
              "S1: 5 -",
              "S2: - 40");
      assertThat(desk.warnings("V")).contains("joined-by-text");
    }
  }

  @Test
  void matchesTheLevelsOfCodeListsByTheirMembersAndKeepsPublishedTotals() throws Exception {
    try (Desk desk =
        two(
            ":Lyon skos:broader :FR . :Nice skos:broader :FR . :Bonn skos:broader :DE .",
            ":Lyon 1 :Nice 2 :FR 5 :Bonn 4",
            ":FR 10 :DE 20")) {
      assertThat(places(desk))
          .containsExactly(
              "All: 9 30", "DE: 4 20", "Bonn: 4 -", "FR: 5 10", "Lyon: 1 -", "Nice: 2 -");
      assertThat(desk.cube("V").hasTotals()).isTrue();
    }
  }

  @Test
  void keepsTheValuesUnderTwoUnbalancedTrees() throws Exception {
    try (Desk desk =
        two(
            ":Lyon skos:broader :FR . :Nice skos:broader :FR .",
            ":Lyon 1 :FR 5",
            ":Nice 10 :DE 20")) {
      assertThat(places(desk))
          .containsExactly("All: 5 30", "DE: - 20", "FR: 5 10", "Lyon: 1 -", "Nice: - 10");
      assertThat(desk.cql("PROJECT(V, MEASURES(x, y))", QueryContext.unlimited()))
          .containsExactlyInAnyOrder("Lyon: 1 -", "FR: 5 -", "Nice: - 10", "DE: - 20");
    }
  }

  @Test
  void laysYearsBesideTheTopOfACalendar() throws Exception {
    try (Desk desk =
        two(
            "",
            "'2024'^^xsd:gYear 1 '2023'^^xsd:gYear 2",
            "'2024-03'^^xsd:gYearMonth 10 '2024-11'^^xsd:gYearMonth 20")) {
      assertThat(
              desk.mdx(
                  "SELECT {[Measures].[x], [Measures].[y]} ON 0, [place].[All].Children ON 1 FROM V"))
          .containsExactly("2023: 2 -", "2024: 1 30");
      assertThat(places(desk)).contains("2024-03: - 10");
    }
  }

  @Test
  void keepsNamesakesUnderDifferentParentsApart() throws Exception {
    String parents =
        "a:Metz skos:broader :FR . a:Bonn skos:broader :DE . b:Metz skos:broader :DE .";
    try (Desk desk = two(parents, "a:Metz 1 a:Bonn 2", "b:Metz 10 a:Bonn 20")) {
      assertThat(places(desk))
          .containsExactly(
              "All: 3 30", "DE: 2 30", "Bonn: 2 20", "Metz: - 10", "FR: 1 -", "Metz: 1 -");
    }
  }

  @Test
  void letsEachCubeRollUpItsOwnWayWhereTheyDifferOnAParent() throws Exception {
    String routes =
        Shop.SALES
            + """
    :Trips qb:structure [ qb:component [ qb4o:level :stop ], [ qb:measure :km ; qb4o:aggregateFunction qb4o:Sum ] ] .
    :Route owl:sameAs :Store ; qb4o:hasHierarchy :Line . :Line qb4o:hasLevel :stop, :country .
    [] qb4o:inHierarchy :Line ; qb4o:childLevel :stop ; qb4o:parentLevel :country ; qb4o:rollup :servedFrom .
    :Paris qb4o:memberOf :stop ; :servedFrom :DE .
    [] qb:dataSet :Trips ; :stop :Paris ; :km 9 .
    """;
    try (Desk desk = Desk.of(folder, routes, "V: {joins: [Sales, Trips]}")) {
      assertThat(
              desk.mdx(
                  "SELECT {[Measures].[amount], [Measures].[km]} ON 0, {[Store].[FR], [Store].[DE], [Store].[Paris]} ON 1 FROM V"))
          .containsExactly("FR: 111 -", "DE: 1000 9", "Paris: 100 9");
      assertThat(desk.warnings("V")).contains("different-parents");
    }
  }

  @Test
  void leavesOutAnUpperLevelThatOneCubeLacks() throws Exception {
    String stock =
        Shop.SALES
            + """
        :Stock qb:structure [ qb:component [ qb:dimension :town ], [ qb:measure :units ; qb4o:aggregateFunction qb4o:Sum ] ] .
        [] qb:dataSet :Stock ; :town :Lyon ; :units 4 .
        """;
    try (Desk desk =
        Desk.of(
            folder,
            stock,
            "V: {joins: [Sales, Stock], dimensions: {Where: {joins: [Sales|Store, town]}}}")) {
      assertThat(
              desk.mdx(
                  "SELECT {[Measures].[amount], [Measures].[units]} ON 0, [Where].Members ON 1 FROM V"))
          .containsExactly("All: 1111 4", "Bonn: 1000 -", "Lyon: 11 4", "Paris: 100 -");
      assertThat(desk.warnings("V")).contains("unshared-level");
    }
  }

  @Test
  void keepsADefaultMemberOnlyWhereEveryCubeHasItsLevel() throws Exception {
    String defaults =
        """
        Budget:
         dimensions:
          draft: {hierarchies: {draft: {defaultMember: second}}}
          Time: {hierarchies: {Calendar: {all: false, defaultMember: 2024}}}
        """;
    try (Desk desk = Desk.of(folder, BUDGET, defaults + PLAN)) {
      assertThat(desk.mdx("SELECT [Both] ON 0, [Store].[All] ON 1 FROM Plan"))
          .containsExactly("All: 1011 27");
      assertThat(desk.warnings("Plan")).contains("no-default-member");
    }
  }

  @Test
  void keepsAParallelHierarchyThatOneCubeHas() throws Exception {
    String sizes = "Sales: {dimensions: {Store: {hierarchies: {Size: {attribute: population}}}}}\n";
    try (Desk desk = Desk.of(folder, BUDGET, sizes + PLAN)) {
      assertThat(
              desk.mdx(
                  "SELECT [Both] ON 0, [Store].[Size].[Size].Members * [Store].[Geo].[country].Members ON 1 FROM Plan"))
          .containsExactly("68 FR: 111 -", "84 DE: 1000 -");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      V: {joins: Sales}; at least two cubes
      V: {joins: [Sales, Budgit]}; Did you mean Budget?
      V: {joins: [Sales, sales]}; listed twice
      V: {joins: [Sales, V]}; V is a virtual cube
      sales: {joins: [Sales, Budget]}; already named sales
      V: {joins: [Sales, Budget], measures: {staff: {aggregate: sum}}}; no observations of its own
      V: {joins: [Sales, Budget], measures: {staff: {formula: '1'}}}; already has a measure named staff
      V: {joins: [Sales, Budget], defaultMeasure: amount}; has no measure amount
      V: {joins: [Sales, Budget], dimensions: {D: {joins: [Time, draft]}}}; already has a dimension of the cube Budget
      V: {joins: [Sales, Budget], dimensions: {D: {joins: Sales|draft}}}; Sales has no dimension draft
      """)
  void namesTheCauseAndThePlaceOfAMistake(String cubes, String message) {
    assertThatThrownBy(() -> Desk.of(folder, BUDGET, cubes))
        .isInstanceOf(QuboidException.class)
        .hasMessageContainingAll("line 5", message);
  }
}
