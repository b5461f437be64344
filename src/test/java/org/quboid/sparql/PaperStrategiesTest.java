package org.quboid.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.config.Optimizer;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Numbers;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** The naive translation and the strategies, in the shapes of the paper's Examples 4.4 to 4.8. */
class PaperStrategiesTest {
  private static final String MEMBERS =
      """
      :city qb4o:hasAttribute :name . :year qb4o:hasAttribute :number .
      :Lyon :name "Lyon"@fr . :Paris :name "Paris"@fr . :Bonn :name "Bonn"@de .
      :2024 :number 2024 . :2025 :number 2025 .
      """;

  private static Engine engine;

  @BeforeAll
  static void load(@TempDir Path folder) {
    String observations =
        Shop.SALES.substring(Shop.SCHEMA.length()).replace("[]", "[] a qb:Observation ;");
    String trig =
        Cubes.PREFIXES + ":schema {" + Shop.SCHEMA + MEMBERS + "} :facts {" + observations + "}";
    DatasetGraph dataset = DatabaseMgr.connectDatasetGraph(folder.toString());
    dataset.executeWrite(() -> RDFParser.fromString(trig, Lang.TRIG).parse(dataset));
    engine = Cubes.open(folder);
  }

  /** Asks for the sales of Lyon or Bonn in 2024, in countries of more than 70 million. */
  private static String where(String optimizer) {
    Cube cube = engine.cubes().get(0);
    Condition filter =
        Condition.allOf(
            List.of(
                Condition.anyOf(
                    List.of(
                        test("city", Comparison.EQUAL, "Lyon"),
                        test("city", Comparison.EQUAL, "Bonn"))),
                test("country", Comparison.GREATER, "70"),
                test("year", Comparison.EQUAL, "2024")));
    QueryContext context = new QueryContext(null, true);
    Cuboid cells =
        engine
            .backEnd(Optimizer.parse(optimizer))
            .answer(Subcube.of(cube, List.of(), filter, List.of(cube.defaultMeasure())), context);
    assertThat(Answers.of(cells, cube.defaultMeasure())).isEqualTo(Map.of("", "1000"));
    return context
        .trace()
        .get(0)
        .text()
        .replaceAll("<[^> ]*[/#]([^> ]*)>", ":$1")
        .replaceAll("\\s+", " ")
        .replaceFirst(".*?WHERE ", "");
  }

  private static Condition test(String levelName, Comparison comparison, String constant) {
    Level level = Answers.level(engine.cubes().get(0), levelName);
    return new Condition.AttributeIs(
        level,
        level.attributes().get(0),
        comparison,
        new Literal(constant, "", Numbers.parse(constant)));
  }

  @Test
  void theNaiveTranslationTestsEverythingInOneFilter() {
    assertThat(where("naive"))
        .contains(
            "?o a :Observation ; :dataSet :Sales",
            "?city :memberOf :city",
            "?year :memberOf :year",
            "?year :number ?number",
            "?number = 2024")
        .containsOnlyOnce("FILTER")
        .doesNotContain("GRAPH", "VALUES");
  }

  @Test
  void s1NamesTheGraphs() {
    assertThat(where("s1"))
        .containsSubsequence(
            "GRAPH :facts",
            ":amount ?amount",
            ":month ?month }",
            "GRAPH :schema",
            "?city :memberOf :city",
            "FILTER");
  }

  @Test
  void s2TurnsAnEqualityIntoAPattern() {
    assertThat(where("s2")).contains(":number 2024").doesNotContain("?number");
  }

  @Test
  void s3SplitsTheFilter() {
    assertThat(where("s3").split("FILTER", -1)).hasSize(4);
  }

  @Test
  void s4ListsTheStoresOwnTerms() {
    assertThat(where("s4-values")).contains("VALUES ?name { \"Bonn\"@de \"Lyon\"@fr }");
    assertThat(where("s4-union"))
        .contains("{ ?city :name \"Bonn\"@de } UNION { ?city :name \"Lyon\"@fr }");
  }

  @Test
  void s5StartsEachDimensionAtItsTop() {
    assertThat(where("es11"))
        .containsSubsequence(
            "GRAPH :schema",
            ":population",
            ":memberOf :country",
            ":in ?country",
            ":memberOf :city",
            ":number 2024",
            ":broader ?year");
    assertThat(where("es12"))
        .containsSubsequence(
            "GRAPH :schema", ":number 2024", ":broader ?year", ":population", ":in ?country");
  }

  @Test
  void oc3PrefersTheLargerLevelAmongEquals() {
    Cube cube = engine.cubes().get(0);
    Subcube subcube =
        Subcube.of(
            cube,
            List.of(Answers.level(cube, "country"), Answers.level(cube, "month")),
            Condition.always(),
            List.of());
    QueryContext context = new QueryContext(null, true);
    engine.backEnd(Optimizer.parse("oc2")).answer(subcube, context);
    engine.backEnd(Optimizer.parse("oc3")).answer(subcube, context);
    assertThat(context.trace().get(0).text())
        .containsPattern("(?s)memberOf>\\s+<[^>]*country>.*memberOf>\\s+<[^>]*month>");
    assertThat(context.trace().get(1).text())
        .containsPattern("(?s)memberOf>\\s+<[^>]*month>.*memberOf>\\s+<[^>]*country>");
  }

  @Test
  void everyScenarioGivesTheSameAnswer() {
    IntStream.rangeClosed(1, 19)
        .forEach(scenario -> assertThat(where("es" + scenario)).contains("GRAPH :facts"));
    assertThat(where("default")).doesNotContain("memberOf", "Observation", "dataSet", ":name");
  }

  @Test
  void refusesAnUnknownPassAndRivals() {
    assertThatThrownBy(() -> Optimizer.parse("es20"))
        .hasMessageContainingAll("\"es20\" is unknown", "s4-values");
    assertThatThrownBy(() -> Optimizer.parse("es11,oc2"))
        .hasMessageContaining("only one of oc1, oc2, oc3, order");
  }
}
