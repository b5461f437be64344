package org.quboid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.sparql.graph.GraphFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Partial;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.config.CatalogSettings;
import org.quboid.config.CubeSettings;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;
import org.quboid.testing.Shared;

/** Compares plain Data Cubes with the figures that a separate script computed from their files. */
@ParameterizedClass
@EnumSource(names = {"SPARQL", "COLUMNS"})
class PublishedPlainCubesTest {
  @Parameter EngineSettings.Kind kind;
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "cz-health, 0",
    "cz-health, 1",
    "estatwrap, 0",
    "estatwrap, 1",
    "estatwrap, 2",
    "fios, 0",
    "fios, 1",
    "fios, 2",
    "ssb001, 0",
    "ssb001, 2",
    "w3c-life-expectancy, 0"
  })
  void agreesWithTheExpectedFigures(String folder, int index) throws IOException {
    JsonObject expected = expected(folder, index);
    try (Engine engine = open(folder, expected)) {
      Cube cube = cube(engine, expected);
      assertFigures(engine, cube, expected);
      expected
          .getAsJsonArray("rollups")
          .forEach(rollUp -> assertRollUp(engine, cube, rollUp.getAsJsonObject()));
      if (expected.has("calculated_measures")) {
        expected
            .getAsJsonObject("calculated_measures")
            .asMap()
            .forEach(
                (iri, total) ->
                    assertClose(total(engine, sum(cube, iri)), total.getAsDouble(), iri));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"estatwrap, 0, tec00114", "fios, 0, 0001193125"})
  void readsRelativeIrisWhereTheFilesLie(String folder, int index, String stem) throws IOException {
    JsonObject expected = expected(folder, index);
    try (Engine engine = Cubes.open(kind, files(folder, expected).toArray(Path[]::new))) {
      assertFigures(
          engine,
          engine.cubes().stream()
              .filter(cube -> cube.iri().contains(stem))
              .findFirst()
              .orElseThrow(),
          expected);
    }
  }

  @Test
  void keepsTheTradeTotalApartFromItsSections() throws IOException {
    JsonObject expected = expected("uk-regional-trade", 0);
    JsonObject ofSections = expected.getAsJsonArray("rollups").get(1).getAsJsonObject();
    String pounds = ofSections.get("measure").getAsString();
    try (Engine engine = open("uk-regional-trade", expected)) {
      Cube cube = cube(engine, expected);
      assertFigures(engine, cube, expected);
      assertRollUp(engine, cube, expected.getAsJsonArray("rollups").get(0).getAsJsonObject());
      assertClose(
          total(engine, sum(cube, pounds)),
          ofSections.getAsJsonObject("unassigned").get("sum").getAsDouble(),
          pounds);
    }
    try (Engine engine =
        open(
            "uk-regional-trade",
            expected,
            Settings.cube("regional-trade", "dimensions: {sitc-section: {totals: details}}"))) {
      assertClose(
          total(engine, sum(cube(engine, expected), pounds)),
          ofSections.getAsJsonObject("values").asMap().values().iterator().next().getAsDouble(),
          pounds);
    }
  }

  /** The expected figures add each code to its descendants. The root alone has 5. */
  @ParameterizedTest
  @ValueSource(strings = {"hierarchy-good.ttl", "hierarchy-good-inverse.ttl"})
  void followsAHierarchicalCodeList(String file) throws IOException {
    String folder = "w3c-life-expectancy";
    JsonObject expected = expected(folder, 1);
    expected.getAsJsonArray("files").set(1, new JsonPrimitive("hierarchical-codelist/" + file));
    JsonObject rollUp = expected.getAsJsonArray("rollups").get(0).getAsJsonObject();
    try (Engine engine = open(folder, expected)) {
      assertFigures(engine, cube(engine, expected), expected);
      assertThat(Answers.of(engine, "measure1 Sum", "Level 1")).isEqualTo(Map.of("x1", "5"));
    }
    try (Engine engine =
        open(folder, expected, Settings.cube("cube", "dimensions: {dim1: {totals: add}}"))) {
      Cube cube = cube(engine, expected);
      List<Level> levels = hierarchy(cube, rollUp.get("dimension_property").getAsString()).levels();
      assertRows(engine, cube, levels.subList(1, levels.size()), Condition.always(), rollUp);
    }
  }

  /** Checks the figures over all observations. No total hides a detail in the finest cells. */
  private static void assertFigures(Engine engine, Cube cube, JsonObject expected) {
    List<Level> finest =
        cube.dimensions().stream().map(dimension -> dimension.defaultHierarchy().base()).toList();
    Collection<Cuboid.Row> rows =
        engine
            .answer(
                Subcube.of(cube, finest, Condition.always(), cube.measures()),
                QueryContext.unlimited())
            .rows();
    long observations = rows.stream().mapToLong(Cuboid.Row::observations).sum();
    assertThat(observations).isEqualTo(expected.get("observations").getAsLong());
    for (JsonElement element : expected.getAsJsonArray("measures")) {
      JsonObject figures = element.getAsJsonObject();
      JsonElement declared = figures.get("declared_aggregate");
      List<Measure> offered =
          offered(cube, figures.get("iri").getAsString())
              .filter(measure -> !measure.aggregator().isUndeclared())
              .toList();
      assertThat(offered)
          .extracting(measure -> measure.aggregator().name().toLowerCase(Locale.ROOT))
          .isEqualTo(
              declared.isJsonNull()
                  ? List.of("sum", "avg", "min", "max")
                  : List.of(declared.getAsString()));
      for (Measure measure : observations == 0 ? List.<Measure>of() : offered) {
        Aggregator aggregator = measure.aggregator();
        Partial all =
            rows.stream()
                .map(row -> row.partial(measure))
                .reduce(Partial.EMPTY, (left, right) -> left.merge(right, aggregator));
        double wanted =
            aggregator == Aggregator.AVG
                ? figures.get("sum").getAsDouble() / figures.get("count").getAsLong()
                : figures.get(aggregator.name().toLowerCase(Locale.ROOT)).getAsDouble();
        assertClose(all.finish(aggregator, observations), wanted, measure.name());
      }
    }
  }

  private static void assertRollUp(Engine engine, Cube cube, JsonObject expected) {
    List<Condition> where = new ArrayList<>();
    if (expected.has("where")) {
      expected
          .getAsJsonObject("where")
          .asMap()
          .forEach(
              (property, member) -> {
                Level base = hierarchy(cube, property).base();
                where.add(new Condition.MemberIn(base, base.called(member.getAsString())));
              });
    }
    Hierarchy hierarchy = hierarchy(cube, expected.get("dimension_property").getAsString());
    Level level =
        expected.get("level").isJsonNull()
            ? hierarchy.base()
            : hierarchy.dimension().hierarchies().stream()
                .flatMap(each -> each.levels().stream())
                .filter(each -> each.iri().equals(expected.get("level").getAsString()))
                .findFirst()
                .orElseThrow();
    assertRows(engine, cube, List.of(level), Condition.allOf(where), expected);
  }

  /** The expected values are sums, also where the cube offers only an average. */
  private static void assertRows(
      Engine engine, Cube cube, List<Level> levels, Condition filter, JsonObject expected) {
    Measure measure = sum(cube, expected.get("measure").getAsString());
    Map<String, Cuboid.Row> rows = new HashMap<>();
    for (Level level : levels) {
      engine
          .answer(
              Subcube.of(cube, List.of(level), filter, List.of(measure)), QueryContext.unlimited())
          .rows()
          .forEach(
              row ->
                  rows.put(
                      row.member(0).iri().isEmpty() ? row.member(0).key() : row.member(0).iri(),
                      row));
    }
    assertThat(rows).containsOnlyKeys(expected.getAsJsonObject("values").keySet());
    rows.forEach(
        (member, row) -> {
          long count = expected.getAsJsonObject("counts").get(member).getAsLong();
          double sum = expected.getAsJsonObject("values").get(member).getAsDouble();
          assertClose(
              row.value(measure),
              measure.aggregator() == Aggregator.AVG ? sum / count : sum,
              member);
          assertThat(row.partial(measure).count()).as(member).isEqualTo(count);
        });
  }

  private static void assertClose(Number found, double wanted, String what) {
    assertThat(found.doubleValue()).as(what).isCloseTo(wanted, withinPercentage(1e-11));
  }

  private static Number total(Engine engine, Measure measure) {
    Subcube all =
        Subcube.of(
            measure.level().dimension().cube(), List.of(), Condition.always(), List.of(measure));
    return engine.answer(all, QueryContext.unlimited()).row(List.of()).orElseThrow().value(measure);
  }

  private static Measure sum(Cube cube, String iri) {
    return offered(cube, iri)
        .filter(measure -> List.of(Aggregator.SUM, Aggregator.AVG).contains(measure.aggregator()))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Measure> offered(Cube cube, String iri) {
    return cube.measures().stream().filter(measure -> measure.iri().equals(iri));
  }

  private static Hierarchy hierarchy(Cube cube, String property) {
    return cube.dimensions().stream()
        .filter(dimension -> dimension.iri().equals(property))
        .findFirst()
        .orElseThrow()
        .defaultHierarchy();
  }

  private static Cube cube(Engine engine, JsonObject expected) {
    return engine.cubes().stream()
        .filter(cube -> cube.iri().equals(expected.get("iri").getAsString()))
        .findFirst()
        .orElseThrow();
  }

  /** Files with relative IRIs get the bases that the figures were computed with. */
  private Engine open(String folder, JsonObject expected, CubeSettings... settings)
      throws IOException {
    List<Path> files =
        expected.has("base")
            ? List.of(resolved(files(folder, expected), expected))
            : files(folder, expected);
    return Cubes.open(
        kind,
        new CatalogSettings(
            "Test", files.stream().map(Path::toString).toList(), List.of(settings)));
  }

  private Path resolved(List<Path> files, JsonObject expected) throws IOException {
    Graph graph = GraphFactory.createDefaultGraph();
    for (Path file : files) {
      JsonElement base = expected.getAsJsonObject("base").get(file.getFileName().toString());
      RDFParser.source(file)
          .base(base == null ? null : base.getAsString())
          .checking(false)
          .parse(graph);
    }
    return Files.writeString(
        scratch.resolve("resolved.nt"), RDFWriter.source(graph).lang(Lang.NTRIPLES).asString());
  }

  private static List<Path> files(String folder, JsonObject expected) {
    return expected.getAsJsonArray("files").asList().stream()
        .map(file -> Shared.path("cubes/" + folder + "/" + file.getAsString()))
        .toList();
  }

  private static JsonObject expected(String folder, int index) throws IOException {
    return JsonParser.parseString(
            Files.readString(Shared.path("cubes/" + folder + "/expected.json")))
        .getAsJsonObject()
        .getAsJsonArray("datasets")
        .get(index)
        .getAsJsonObject();
  }
}
