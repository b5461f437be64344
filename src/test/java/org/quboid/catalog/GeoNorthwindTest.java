package org.quboid.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.config.CatalogSettings;
import org.quboid.config.ConnectString;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shared;

/** The example overlay joins the published files of GeoNorthwind into a cube. */
class GeoNorthwindTest {
  @ParameterizedTest
  @EnumSource(names = {"SPARQL", "COLUMNS"})
  void givesThePublishedFigures(EngineSettings.Kind kind, @TempDir Path folder) throws IOException {
    for (String file : List.of("quboid.yaml", "overlay.ttl")) {
      Files.copy(Shared.project("conf/examples/geonorthwind/" + file), folder.resolve(file));
    }
    Path config = folder.resolve("quboid.yaml");
    Files.writeString(
        config,
        Files.readString(config)
            .replace("sources: data", "sources: '" + Shared.path("cubes/geonorthwind") + "'"));
    CatalogSettings settings =
        ConnectString.parse(ConnectString.write(List.of(), Optional.of(config)), new Properties())
            .catalogs()
            .get(0);
    try (Engine engine = Cubes.open(kind, settings)) {
      ExpectedFigures.assertGiven(
          engine, "geonorthwind", Map.of("productID", "category", "customerID", "country"));
      assertThat(Answers.of(engine, "salesAmount", "supervision 1"))
          .isEqualTo(Map.of("employee_2", "1145156.07"));

      Cube cube = engine.cubes().get(0);
      Level city =
          cube.hierarchies().stream()
              .filter(hierarchy -> hierarchy.name().equals("territories"))
              .flatMap(hierarchy -> hierarchy.levels().stream())
              .filter(level -> level.name().equals("city"))
              .findFirst()
              .orElseThrow();
      Measure sales = Answers.measure(cube, "salesAmount");
      Cuboid byCity =
          engine.answer(
              Subcube.of(cube, List.of(city), Condition.always(), List.of(sales)),
              QueryContext.unlimited());
      // Each sale shows under every city of its employee, and once in their total.
      assertThat(
              Answers.of(byCity, sales).values().stream()
                  .map(BigDecimal::new)
                  .reduce(BigDecimal.ZERO, BigDecimal::add))
          .isEqualByComparingTo("5146825.49");
      assertThat(Answers.of(engine, new Condition.MemberIn(city, city.members()), "salesAmount"))
          .isEqualTo(Map.of("", "1145156.07"));
    }
  }
}
