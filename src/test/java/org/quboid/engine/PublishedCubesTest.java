package org.quboid.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quboid.algebra.Condition;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.Numbers;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shared;

/** Compares the engine with the figures that a separate script computed from published files. */
@ParameterizedClass
@EnumSource(names = {"SPARQL", "COLUMNS"})
class PublishedCubesTest {
  @Parameter EngineSettings.Kind kind;

  @ParameterizedTest
  @CsvSource({"wbld, 0", "asylum, 0", "asylum, 1", "setl-bd-census, 0"})
  void agreesWithTheExpectedFigures(String folder, int index) throws IOException {
    Path root = Shared.path("cubes/" + folder);
    JsonObject expected =
        JsonParser.parseString(Files.readString(root.resolve("expected.json")))
            .getAsJsonObject()
            .getAsJsonArray("datasets")
            .get(index)
            .getAsJsonObject();
    Path[] files =
        expected.getAsJsonArray("files").asList().stream()
            .map(file -> root.resolve(file.getAsString()))
            .toArray(Path[]::new);
    try (Engine engine = Cubes.open(kind, files)) {
      Cube cube = withIri(engine.cubes().stream(), expected.get("iri"));
      for (JsonElement rollUp : expected.getAsJsonArray("rollups")) {
        assertRollUp(engine, cube, rollUp.getAsJsonObject());
      }
      JsonObject sizes =
          expected.has("level_members")
              ? expected.getAsJsonObject("level_members")
              : new JsonObject();
      levels(cube)
          .filter(level -> sizes.has(level.iri()))
          .forEach(
              level ->
                  assertThat(level.members())
                      .as(level.uniqueName())
                      .hasSize(level.size())
                      .filteredOn(member -> member.kind() == Member.Kind.REGULAR)
                      .hasSize(sizes.get(level.iri()).getAsInt()));
    }
  }

  @Test
  void leavesOutTheWorldBanksTotalsAndSaysSo() {
    try (Engine engine = Cubes.open(kind, Shared.path("cubes/wbld"))) {
      assertThat(Answers.of(engine, "obsValue")).isEqualTo(Map.of("", "748041259434197.62298986"));
      assertThat(engine.cubes().get(0).warnings())
          .anyMatch(
              warning -> warning.code().equals("outsiders") && warning.message().contains("544"));
      assertThat(engine.warnings()).anyMatch(warning -> warning.message().contains("prefix xsd:"));
    }
  }

  private static void assertRollUp(Engine engine, Cube cube, JsonObject expected) {
    Measure measure =
        cube.measures().stream()
            .filter(
                candidate ->
                    candidate.iri().equals(expected.get("measure").getAsString())
                        && candidate
                            .aggregator()
                            .name()
                            .equalsIgnoreCase(expected.get("aggregate").getAsString()))
            .findFirst()
            .orElseThrow();
    List<Condition> where = new ArrayList<>();
    if (expected.has("where")) {
      expected
          .getAsJsonObject("where")
          .asMap()
          .forEach(
              (iri, member) -> {
                Level level =
                    levels(cube)
                        .filter(candidate -> candidate.iri().equals(iri))
                        .findFirst()
                        .orElseThrow();
                where.add(
                    new Condition.MemberIn(
                        level, List.of(withIri(level.members().stream(), member))));
              });
    }
    Level level = withIri(levels(cube), expected.get("level"));
    Map<String, BigDecimal> values = new HashMap<>();
    engine
        .answer(
            Subcube.of(cube, List.of(level), Condition.allOf(where), List.of(measure)),
            QueryContext.unlimited())
        .rows()
        .stream()
        .filter(row -> row.member(0).kind() == Member.Kind.REGULAR)
        .forEach(row -> values.put(row.member(0).iri(), Numbers.toDecimal(row.value(measure))));
    Map<String, JsonElement> wanted = expected.getAsJsonObject("values").asMap();
    assertThat(values).containsOnlyKeys(wanted.keySet());
    wanted.forEach(
        (iri, value) ->
            assertThat(values.get(iri)).as(iri).isEqualByComparingTo(value.getAsString()));
  }

  private static Stream<Level> levels(Cube cube) {
    return cube.hierarchies().stream().flatMap(hierarchy -> hierarchy.levels().stream());
  }

  private static <T extends Named> T withIri(Stream<T> parts, JsonElement iri) {
    return parts.filter(part -> part.iri().equals(iri.getAsString())).findFirst().orElseThrow();
  }
}
