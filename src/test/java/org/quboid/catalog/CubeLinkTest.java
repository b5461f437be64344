package org.quboid.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.catalog.MadeUpCubes.hierarchies;
import static org.quboid.catalog.MadeUpCubes.warnings;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quboid.config.CatalogSettings;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Progress;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Shared;

/** cube.link: a published cube, and made-up ones. */
class CubeLinkTest {
  private static final String DATA =
"""
@prefix cube: <https://cube.link/> . @prefix meta: <https://cube.link/meta/> .
@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix schema: <http://schema.org/> .
@prefix qudt: <http://qudt.org/schema/qudt/> . @prefix time: <http://www.w3.org/2006/time#> .
:Sales cube:observationSet :first, :second .
:first cube:observation :o1, :o2, :o3 . :second cube:observation :o3, :o4, :o5 .
:o1 :place :Bern ; :at 2020 ; :m 1 ; cube:observedBy :office .
:o2 :place :Thun ; :at 2020 ; :m 10 .
:o3 :place :Sion ; :at 2021 ; :m 100 .
:o4 :place cube:Undefined ; :at 2021 ; :m 1000 .
:o5 :place :Sion ; :at ""^^cube:Undefined ; :m ""^^cube:Undefined .
:foreign :place :Bern ; :at 2020 ; :m 10000 .
:CH schema:containsPlace :BE, :VS, :Lake . :BE a :Canton . :VS a :Canton . :Lake :has :Thun .
:Bern schema:containedInPlace :BE . :Thun schema:containedInPlace :BE, :Lake . :Sion schema:containedInPlace :VS .
""";

  private static final String SHAPE =
"""
:Sales cube:observationConstraint [ sh:property
  [ a cube:KeyDimension ; sh:path :place ; sh:order 1 ; schema:name "Ort"@de ; meta:inHierarchy [
      schema:name "Geo" ; meta:hierarchyRoot :CH ; meta:nextInHierarchy [
        schema:name "Canton" ; sh:path schema:containsPlace ; sh:targetClass :Canton ;
        meta:nextInHierarchy [ schema:name "Town" ; sh:path [ sh:inversePath schema:containedInPlace ] ] ] ] ],
  [ a cube:KeyDimension ; sh:path :at ; sh:order 2 ; meta:dataKind [ a time:GeneralDateTimeDescription ] ],
  [ a cube:MeasureDimension ; sh:path :m ; qudt:unit :Tonne ],
  [ sh:path cube:observedBy ] ] .
""";

  private static String sums(Engine engine, String... levels) {
    return Answers.of(engine, "m Sum", levels).toString();
  }

  @Test
  void readsAShapeFromFilesAndEndpoints() throws IOException {
    try (MockEndpoint endpoint = new MockEndpoint(DATA + SHAPE);
        Engine remote = Engine.open(CatalogSettings.of(List.of(endpoint.url())), Progress.NONE)) {
      for (Engine engine : List.of(Cubes.open(DATA + SHAPE), remote)) {
        Cube cube = engine.cubes().get(0);
        assertThat(hierarchies(engine)).containsExactly("Geo [Geo 1, Canton, Town]", "at [at]");
        assertThat(sums(engine)).isEqualTo("{=1111}");
        assertThat(sums(engine, "Canton")).isEqualTo("{(Unassigned)=1000, BE=11, VS=100}");
        assertThat(Answers.of(engine, "Observations", "at"))
            .isEqualTo(Map.of("2020", "2", "2021", "2", "(Unassigned)", "1"));
        assertThat(Answers.of(engine, Answers.among(cube, "at", "2021"), "m Sum"))
            .isEqualTo(Map.of("", "1100"));
        assertThat(Answers.level(cube, "at").type()).isEqualTo(Level.Type.YEARS);
        assertThat(cube.dimensions().get(0).caption(Locale.GERMAN)).isEqualTo("Ort");
        assertThat(Answers.measure(cube, "m").identity().descriptions().textIn(Locale.ENGLISH, ""))
            .isEqualTo("Unit: Tonne.");
        assertThat(warnings(engine)).containsOnly("missing-dimension");
      }
    }
  }

  @Test
  void anObservationOnAnUpperMemberIsATotal() {
    Engine engine =
        Cubes.open(
            DATA + SHAPE + ":first cube:observation :t . :t :place :BE ; :at 2020 ; :m 12 .");
    assertThat(sums(engine, "Geo 1")).isEqualTo("{(Unassigned)=1000, CH=112}");
  }

  @Test
  void aUnitThatVariesBecomesADimension() {
    Engine engine =
        Cubes.open(
            DATA
                + SHAPE.replace("cube:observedBy", "qudt:unit")
                + ":o1 qudt:unit :Kilo . :o2 qudt:unit :Tonne .");
    assertThat(sums(engine, "unit")).isEqualTo("{(Unassigned)=1100, Kilo=1, Tonne=10}");
    assertThat(warnings(engine)).contains("mixed-units");
  }

  @Test
  void aPathOfSeveralStepsIsReported() {
    Engine engine =
        Cubes.open(DATA + SHAPE.replace("sh:path schema:containsPlace", "sh:path (:p :q)"));
    assertThat(hierarchies(engine)).contains("place [Level 1, Level 2, place]");
    assertThat(warnings(engine)).contains("ignored-hierarchy");
  }

  @Test
  void aCubeNeedsNoShape() {
    Engine engine = Cubes.open(DATA.replace(":at", ":year"));
    assertThat(hierarchies(engine))
        .containsExactly("place [Level 1, Level 2, place]", "year [year]");
    assertThat(sums(engine, "place")).isEqualTo("{(Unassigned)=1000, Bern=1, Sion=100, Thun=10}");
    assertThat(warnings(engine)).contains("inferred-roles");
  }

  @ParameterizedTest
  @EnumSource(names = {"SPARQL", "COLUMNS"})
  void givesThePublishedFigures(EngineSettings.Kind kind) throws IOException {
    try (Engine engine = Cubes.open(kind, Shared.path("cubes/cubelink-kita/cube.ttl"))) {
      ExpectedFigures.assertGiven(engine, "cubelink-kita", Map.of("Land", "Land"));
      assertThat(Answers.level(engine.cubes().get(0), "Jahr").type()).isEqualTo(Level.Type.YEARS);
      assertThat(warnings(engine)).containsExactly("unmarked-total");
    }
  }
}
