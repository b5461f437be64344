package org.quboid.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Warning;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;

/**
 * Plain Data Cube as publishers write it. The data is made up, and its values are powers of ten.
 */
class PlainCubesTest {
  private static final String HEAD =
      """
   @prefix owl: <http://www.w3.org/2002/07/owl#> .
   @prefix xkos: <http://rdf-vocabulary.ddialliance.org/xkos#> .
   @prefix attribute: <http://purl.org/linked-data/sdmx/2009/attribute#> .
   @prefix time: <http://reference.data.gov.uk/id/> .
   :Sales qb:structure :dsd .
   :dsd qb:component [ qb:dimension :d ], [ qb:measure :m ; qb:aggregator "SUM" ] .
   """;

  /** The values have 1, 10, 100 and so on. */
  private static String observations(String... values) {
    return IntStream.range(0, values.length)
        .mapToObj(
            index ->
                "[] qb:dataSet :Sales ; :d %s ; :m 1%s .%n"
                    .formatted(values[index], "0".repeat(index)))
        .collect(Collectors.joining());
  }

  private static Engine open(String codes, String... values) {
    return Cubes.open(HEAD + codes + "\n" + observations(values));
  }

  private static List<String> levels(Engine engine) {
    return engine.cubes().get(0).hierarchies().get(0).levels().stream()
        .skip(1)
        .map(Level::name)
        .toList();
  }

  private static List<String> warnings(Engine engine) {
    return engine.cubes().get(0).warnings().stream().map(Warning::code).toList();
  }

  private static String sums(Engine engine, String... levels) {
    return Answers.of(engine, "m", levels).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":a skos:broader :X . :b skos:broader :X . :c skos:broader :Y .",
        ":X skos:narrower :a, :b . :Y skos:narrower :c .",
        ":a skos:narrower :X . :b skos:narrower :X . :c skos:narrower :Y .",
        ":X xkos:hasPart :a, :b . :c xkos:isPartOf :Y .",
        ":d qb:codeList [ qb:parentChildProperty :has ] . :X :has :a, :b . :Y :has :c .",
        ":d qb:codeList [ qb:hierarchyRoot :X, :Y ; qb:parentChildProperty [ owl:inverseOf :in ] ] . :a :in :X . :b :in :X . :c :in :Y . :X :in :World .",
        ":a owl:sameAs :a2 . :a2 skos:broader :X . :b2 skos:exactMatch :b ; skos:broader :X . :c skos:broader :Y ."
      })
  void followsParentsHoweverTheyAreWritten(String codes) {
    assertThat(sums(open(codes, ":a", ":b", ":c"), "Level 1")).isEqualTo("{X=11, Y=100}");
  }

  @Test
  void doesNotClimbToUnusedChildren() {
    Engine engine = open(":a skos:narrower :a1, :a2 . :b skos:narrower :b1 .", ":a", ":b");
    assertThat(levels(engine)).containsExactly("d");
  }

  @Test
  void readsDeclaredLevelsThatMembersSkipOrLackAParentIn() {
    Engine engine =
        open(
            """
    :country xkos:depth 1 ; skos:member :FR, :SG . :region xkos:depth 2 ; skos:member :Rhone .
    :city xkos:depth 3 ; skos:member :Lyon, :Singapore, :Nowhere .
    :Lyon skos:broader :Rhone, :FR . :Rhone skos:broader :FR . :Singapore skos:broader :SG .
    """,
            ":Lyon",
            ":Singapore",
            ":Nowhere");
    assertThat(levels(engine)).containsExactly("country", "region", "city");
    assertThat(sums(engine, "region")).isEqualTo("{(Unassigned)=100, Rhone=1, Singapore=10}");
    assertThat(sums(engine, "country")).isEqualTo("{(Unassigned)=100, FR=1, SG=10}");
    assertThat(warnings(engine)).containsExactlyInAnyOrder("orphans", "ragged");
  }

  @Test
  void countsOnceUnderSeveralParents() {
    Engine engine =
        open(
            ":a skos:broader :X, :Y . :b skos:broader :Y . :X skos:broader :T . :Y skos:broader :T .",
            ":a",
            ":b");
    Cube cube = engine.cubes().get(0);
    assertThat(sums(engine, "Level 2")).isEqualTo("{X=1, Y=11}");
    assertThat(sums(engine, "Level 1")).isEqualTo("{T=11}");
    assertThat(Answers.of(engine, Answers.among(cube, "Level 2", "X"), "m", "Level 2"))
        .hasToString("{X=1}");
    assertThat(Answers.of(engine, new Condition.Not(Answers.among(cube, "Level 2", "Y")), "m"))
        .hasToString("{=1}");
  }

  @Test
  void countsOnceAnObservationWithSeveralValues() {
    Engine engine =
        open(":a skos:broader :X . :b skos:broader :X . :c skos:broader :Y .", ":a, :b", ":b, :c");
    assertThat(sums(engine, "Level 1")).isEqualTo("{X=11, Y=10}");
  }

  @Test
  void reportsAndBreaksACycle() {
    Engine engine =
        open(
            ":a skos:broader :X . :X skos:broader :Y . :Y skos:broader :X ; skos:topConceptOf :list .",
            ":a");
    assertThat(sums(engine, "Level 1")).isEqualTo("{Y=1}");
    assertThat(warnings(engine)).containsExactly("member-cycle");
  }

  @Test
  void joinsValuesThatMeanTheSame() {
    Engine engine =
        open(
            ":d qb:codeList :list . :a skos:inScheme :list ; skos:notation 'A' ; owl:sameAs :other .",
            ":a",
            ":other",
            "'A'",
            "2021",
            "'2021'");
    Level level = engine.cubes().get(0).hierarchies().get(0).bottom();
    assertThat(sums(engine, level.name())).isEqualTo("{2021=11000, a=111}");
    assertThat(level.called("http://example.org/other"))
        .extracting(Member::key)
        .containsExactly("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "'2020-01-31'^^xsd:date | '2020-03-01'^^xsd:date | '2021-04-01'^^xsd:date",
        "'2020-01-31T08:00:00Z'^^xsd:dateTime | '2020-01-31T09:00:00Z' | '2021-04-01T09:00:00Z'",
        "20200131 | 20200301 | 20210401",
        "'2020-01'^^xsd:gYearMonth | '2020-02'^^xsd:gYearMonth | '2021-06'^^xsd:gYearMonth",
        ":2020M01 | :2020M03 | :2021M05",
        "time:month\\/2020-01 | time:gregorian-interval\\/2020-02-01T00:00:00\\/P1M | time:month\\/2021-04"
      })
  void givesPeriodsACalendar(String first, String second, String third) {
    Engine engine = open("", first, second, third);
    assertThat(sums(engine, "Quarter")).isEqualTo("{2020-Q1=11, 2021-Q2=100}");
    assertThat(sums(engine, "Year")).isEqualTo("{2020=11, 2021=100}");
    assertThat(Answers.level(engine.cubes().get(0), "Quarter").type())
        .isEqualTo(Level.Type.QUARTERS);
  }

  @Test
  void takesNoCodesOrSchoolYearsForMonths() {
    assertThat(levels(open("", "'0111-02'", "'0112-03'"))).containsExactly("d");
    assertThat(levels(open("", "'2009-10'", "'2010-11'"))).containsExactly("d");
  }

  @Test
  void takesAYearBesideItsQuartersAsTheirTotal() {
    Engine engine = open("", "'2020'", "'2020-Q1'", "'2021-Q1'", "'2021-Q2'");
    assertThat(sums(engine, "Year")).isEqualTo("{2020=1, 2021=1100}");
    assertThat(sums(engine)).isEqualTo("{=1101}");
  }

  @Test
  void findsComponentsOnSlicesAndOnTheDataSet() {
    Engine engine =
        Cubes.open(
            HEAD
                + """
    :Sales :d :everywhere ; qb:slice :s . :s :d :sliced ; qb:observation :o1, :o2 .
    :o1 :m 1 . :o2 qb:dataSet :Sales ; :d :own ; :m 10 . :o3 qb:dataSet :Sales ; :m 100 .
    """);
    assertThat(sums(engine, "d")).isEqualTo("{everywhere=100, own=10, sliced=1}");
  }

  @Test
  void makesADimensionOfAUnitThatVaries() {
    String observations =
        "[] qb:dataSet :Sales ; :d :a ; :m 1 ; attribute:unitMeasure :EUR . [] qb:dataSet :Sales ; :d :b ; :m 10 ; attribute:unitMeasure %s .";
    Engine mixed = Cubes.open(HEAD + observations.formatted(":USD"));
    assertThat(sums(mixed, "unitMeasure")).isEqualTo("{EUR=1, USD=10}");
    assertThat(warnings(mixed)).containsExactly("mixed-units");
    Cube constant = Cubes.open(HEAD + observations.formatted(":EUR")).cubes().get(0);
    assertThat(constant.dimensions()).hasSize(1);
    assertThat(constant.measures().get(0).description(Locale.ENGLISH)).isEqualTo("Unit: EUR.");
  }

  @Test
  void offersDataSetsOfOneStructureApartAndTogether() {
    Engine engine =
        open(":More qb:structure :dsd . [] qb:dataSet :More ; :d :a ; :m 100 .", ":a", ":b");
    assertThat(engine.cubes()).extracting(Cube::name).containsExactly("dsd", "More", "Sales");
    assertThat(sums(engine, "d")).isEqualTo("{a=101, b=10}");
    assertThat(sums(engine, "dataSet")).isEqualTo("{More=100, Sales=11}");
  }

  @Test
  void showsEachMeasureOfAMeasureDimensionInOneCell() {
    Engine engine =
        Cubes.open(
            """
    :Sales qb:structure [ qb:component [ qb:dimension :d, qb:measureType ; qb:measure :m, :n ] ] .
    [] qb:dataSet :Sales ; :d :a ; qb:measureType :m ; :m 1 . [] qb:dataSet :Sales ; :d :a ; qb:measureType :n ; :n 10 .
    """);
    assertThat(sums(engine, "d")).isEqualTo("{a=1}");
    assertThat(Answers.of(engine, "n", "d")).hasToString("{a=10}");
  }

  @Test
  void givesAValueOrElseACountWhereAsked() {
    Engine engine =
        Cubes.open(
            HEAD + observations(":a", ":b", ":a"),
            Settings.sales("measures: {m: {aggregate: value-or-count}}"));
    assertThat(sums(engine, "d")).isEqualTo("{a=2, b=10}");
  }

  @ParameterizedTest
  @CsvSource({"published, 1, 10", "details, 1100, 100", "add, 1111, 110"})
  void choosesBetweenATotalAndItsDetails(String rule, String top, String middle) {
    Engine engine =
        Cubes.open(
            HEAD
                + ":X skos:broader :T . :a skos:broader :X . :b skos:broader :T ."
                + observations(":T", ":X", ":a", ":b"),
            Settings.sales("dimensions: {d: {totals: " + rule + "}}"));
    assertThat(sums(engine)).isEqualTo("{=" + top + "}");
    assertThat(Answers.of(engine, "m", "Level 2")).isEqualTo(Map.of("X", middle, "b", "1000"));
  }

  @Test
  void keepsANamedTotalOutOfItsSiblingsSum() {
    String data = HEAD + observations(":F", ":M", ":T");
    Engine engine = Cubes.open(data, Settings.sales("dimensions: {d: {total: T}}"));
    assertThat(sums(engine)).isEqualTo("{=100}");
    assertThat(sums(engine, "d")).isEqualTo("{F=1, M=10, T=100}");
    assertThat(
            Answers.of(
                engine, new Condition.Not(Answers.among(engine.cubes().get(0), "d", "F")), "m"))
        .hasToString("{=10}");
    assertThat(
            sums(Cubes.open(data, Settings.sales("dimensions: {d: {total: T, totals: details}}"))))
        .isEqualTo("{=11}");
  }

  @Test
  void findsNoLowerMemberToCountForAnObservationOnAnUpperOne() {
    Engine engine =
        Cubes.open(
            HEAD + ":a skos:broader :X ." + observations(":a", ":X"),
            Settings.sales(
                "dimensions: {d: {totals: add}}\nmeasures: {Leaves: {distinct: Level 2}}"));
    Condition counted =
        new Condition.MeasureIs(
            Answers.measure(engine.cubes().get(0), "Leaves"), Comparison.EQUAL, 1);
    assertThat(Answers.of(engine, counted, "m")).hasToString("{=1}");
  }
}
