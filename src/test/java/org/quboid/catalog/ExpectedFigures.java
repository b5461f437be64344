package org.quboid.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Measure;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Shared;

/** Compares a cube with the figures that a separate script computed from published files. */
final class ExpectedFigures {
  private ExpectedFigures() {}

  /** {@code levels} has the level that each dimension property is rolled up to, both by name. */
  static void assertGiven(Engine engine, String folder, Map<String, String> levels)
      throws IOException {
    JsonObject expected =
        JsonParser.parseString(Files.readString(Shared.path("cubes/" + folder + "/expected.json")))
            .getAsJsonObject()
            .getAsJsonArray("datasets")
            .get(0)
            .getAsJsonObject();
    assertThat(Answers.of(engine, "Observations"))
        .isEqualTo(Map.of("", expected.get("observations").getAsString()));
    for (JsonElement each : expected.getAsJsonArray("measures")) {
      JsonObject measure = each.getAsJsonObject();
      Measure offered = measure(engine, measure.get("iri"));
      String total = Answers.of(engine, offered.name()).get("");
      if (measure.get("sum").isJsonNull()) {
        assertThat(total).isEmpty();
      } else {
        BigDecimal times =
            offered.aggregator() == Aggregator.AVG
                ? measure.get("count").getAsBigDecimal()
                : BigDecimal.ONE;
        assertThat(new BigDecimal(total).multiply(times))
            .isCloseTo(measure.get("sum").getAsBigDecimal(), within(new BigDecimal("1e-20")));
      }
    }
    for (JsonElement each : expected.getAsJsonArray("rollups")) {
      JsonObject rollUp = each.getAsJsonObject();
      Map<String, String> wanted = new HashMap<>();
      rollUp
          .getAsJsonObject("values")
          .asMap()
          .forEach((iri, sum) -> wanted.put(name(iri), sum.getAsString()));
      if (rollUp.has("unassigned")) {
        wanted.put("(Unassigned)", rollUp.getAsJsonObject("unassigned").get("sum").getAsString());
      }
      assertThat(
              Answers.of(
                  engine,
                  measure(engine, rollUp.get("measure")).name(),
                  levels.get(name(rollUp.get("dimension_property").getAsString()))))
          .isEqualTo(wanted);
    }
  }

  private static Measure measure(Engine engine, JsonElement iri) {
    return engine.cubes().get(0).measures().stream()
        .filter(
            measure ->
                measure.iri().equals(iri.getAsString())
                    && Set.of(Aggregator.SUM, Aggregator.AVG).contains(measure.aggregator()))
        .findFirst()
        .orElseThrow();
  }

  private static String name(String iri) {
    return Names.local(Vocabulary.iri(iri));
  }
}
