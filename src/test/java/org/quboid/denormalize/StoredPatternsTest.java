package org.quboid.denormalize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.Condition;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.config.Optimizer;
import org.quboid.cube.Cube;
import org.quboid.cube.Warning;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;

/**
 * Reads a made-up cube as format version 1 stored it, in both patterns. Users have such files, so
 * this one must never be written again.
 */
class StoredPatternsTest {
  private static final String STAR = "<urn:quboid:star:region-8e2daf3c06>";
  private static final String FULL = "<urn:quboid:full:city_region-6c4ad1e90b>";
  private static final Map<String, String> REGIONS = Map.of("Europe", "11", "Asia", "100");

  private final String stored =
      IOUtils.resourceToString("/org/quboid/denormalize/format-1.nt", UTF_8);

  StoredPatternsTest() throws IOException {}

  private String without(String text) {
    return stored.lines().filter(line -> !line.contains(text)).collect(Collectors.joining("\n"));
  }

  private static String sparql(
      Engine engine, Optimizer optimizer, Condition filter, String... levels) {
    Cube cube = engine.cubes().get(0);
    QueryContext context = new QueryContext(null, true);
    engine
        .backEnd(optimizer)
        .answer(
            Subcube.of(
                cube,
                Stream.of(levels).map(name -> Answers.level(cube, name)).toList(),
                filter,
                List.of(Answers.measure(cube, "amount"))),
            context);
    return context.trace().stream()
        .filter(step -> step.title().equals("SPARQL"))
        .map(step -> step.text())
        .collect(Collectors.joining());
  }

  private static String byRegion(Engine engine) {
    return sparql(engine, Optimizer.DEFAULT, Condition.always(), "region");
  }

  @Test
  void theFullPatternSkipsEveryLevel() {
    try (Engine engine = Cubes.open(stored)) {
      assertThat(engine.warnings()).isEmpty();
      assertThat(Answers.of(engine, "amount", "region")).isEqualTo(REGIONS);
      assertThat(byRegion(engine))
          .contains(FULL)
          .doesNotContain(STAR, "/city>", "/in>", "/within>");
    }
  }

  @Test
  void theStarPatternSkipsTheLevelsBetween() {
    try (Engine engine = Cubes.open(without("quboid:full"))) {
      assertThat(Answers.of(engine, "amount", "region")).isEqualTo(REGIONS);
      assertThat(byRegion(engine)).contains(STAR, "/city>").doesNotContain("/in>", "/within>");
    }
  }

  @Test
  void theStarIsChosenWhereTheBottomLevelIsNeeded() {
    try (Engine engine = Cubes.open(stored)) {
      Condition europe = Answers.among(engine.cubes().get(0), "region", "Europe");
      assertThat(Answers.of(engine, europe, "amount", "city")).isEqualTo(Map.of("Lyon", "11"));
      assertThat(sparql(engine, Optimizer.DEFAULT, europe, "city"))
          .contains(STAR)
          .doesNotContain(FULL, "/in>");
    }
  }

  @Test
  void withoutThePassTheOriginalLinksAreFollowed() {
    try (Engine engine = Cubes.open(stored)) {
      assertThat(sparql(engine, Optimizer.parse("pin,order"), Condition.always(), "region"))
          .contains("/within>")
          .doesNotContain("quboid");
    }
  }

  @Test
  void aNewObservationLeavesOnlyTheStarInUse() {
    try (Engine engine =
        Cubes.open(stored + ":o4 qb:dataSet :Sales ; :city :Kobe ; :amount 1000 .")) {
      assertThat(engine.warnings())
          .singleElement()
          .extracting(Warning::message)
          .asString()
          .contains("Sales", "full pattern is not used for country, region");
      assertThat(Answers.of(engine, "amount", "region"))
          .isEqualTo(Map.of("Europe", "11", "Asia", "1100"));
      assertThat(byRegion(engine)).contains(STAR);
    }
  }

  @Test
  void aMoveThatKeepsEveryCountIsNoticed() {
    try (Engine engine =
        Cubes.open(without("/within> <") + ":FR :within :Asia . :JP :within :Europe .")) {
      assertThat(engine.warnings())
          .extracting(Warning::code)
          .containsExactly("stale-shortcuts", "stale-shortcuts");
      assertThat(Answers.of(engine, "amount", "region"))
          .isEqualTo(Map.of("Asia", "11", "Europe", "100"));
    }
  }

  /** Lyon is in a second country, which is in no region. */
  @Test
  void aPathThatEndsEarlyIsStillUnassigned() {
    try (Engine engine = Cubes.open(stored + ":XX qb4o:memberOf :country . :Lyon :in :XX .")) {
      assertThat(Answers.of(engine, "amount", "region"))
          .isEqualTo(Map.of("Europe", "11", "Asia", "100", "(Unassigned)", "11"));
    }
  }

  @Test
  void aNewerFormatIsRefused() {
    assertThatThrownBy(
            () -> Cubes.open(stored.replace("formatVersion> \"1\"", "formatVersion> \"2\"")))
        .hasMessageContainingAll("format version 2", "Use a newer Quboid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "one"})
  void whatIsNoVersionIsRefused(String version) {
    assertThatThrownBy(
            () ->
                Cubes.open(
                    stored.replace("formatVersion> \"1\"", "formatVersion> \"" + version + "\"")))
        .hasMessageContaining("which is no version");
  }
}
