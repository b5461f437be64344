package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shared;
import org.quboid.testing.Shop;

class DescribeCommandTest {
  private static final Pattern LEVEL =
      Pattern.compile(
          "Level \\[[^]]+]\\.\\[([^]]+)]\\.\\[([^]]+)].*: (\\d+) members?( and \\(Unassigned\\))?");

  @Test
  void listsEveryPartInTheChosenLanguage() {
    Run run = Run.of("describe", Run.SALES, "--locale", "de");
    assertThat(
            new Run(
                run.status(),
                run.out().replaceFirst("20[-:T\\d]+Z, \\d+ s ago", "TIME"),
                run.err()))
        .isEqualTo(
            new Run(
                0,
                """
        Catalog Quboid
          Engine: sparql, on data read at TIME

        Cube [Sales] "Verkäufe"
          Made up.
          Measure [Measures].[Amount]: sum, the default measure
          Measure [Measures].[Weight]: max
          Measure [Measures].[Observations]: count
          Dimension [Store]
            Hierarchy [Store].[Geo]
              Level [Store].[Geo].[Country]: 2 members
              Level [Store].[Geo].[City]: 3 members
                Attributes: Zip
          Dimension [Time]
            Hierarchy [Time].[Calendar]
              Level [Time].[Calendar].[Year]: 2 members
        """,
                ""));
  }

  @Test
  void theShippedConfigurationOpensTheSample() {
    assertThat(
            Run.of("describe", "--config", Shared.project("conf/quboid.yaml").toString()).result())
        .startsWith("Catalog Sample\n")
        .contains("\n\nCube [Asylum]");
  }

  @ParameterizedTest
  @CsvSource({"v1.2, 0", "v1.3, 1"})
  void describesThePublishedAsylumCube(String version, int index) throws IOException {
    JsonNode expected =
        new ObjectMapper()
            .readTree(Shared.path("cubes/asylum/expected.json").toFile())
            .get("datasets")
            .get(index);
    Run run = Run.of("describe", Shared.path("cubes/asylum/" + version).toString());

    Map<String, Integer> sizes = new TreeMap<>();
    expected
        .get("level_members")
        .properties()
        .forEach(level -> sizes.put(name(level.getKey()), level.getValue().asInt()));
    // An explicit All level becomes the All member.
    sizes.keySet().removeIf(level -> level.endsWith("All"));

    Map<String, List<String>> hierarchies = new HashMap<>();
    Set<String> withUnassigned = new HashSet<>();
    for (Matcher level = LEVEL.matcher(run.result()); level.find(); ) {
      assertThat(sizes)
          .as(level.group())
          .containsEntry(level.group(2), Integer.valueOf(level.group(3)));
      hierarchies.computeIfAbsent(level.group(1), unused -> new ArrayList<>()).add(level.group(2));
      if (level.group(4) != null) {
        withUnassigned.add(level.group(1) + " " + level.group(2));
      }
    }
    assertThat(hierarchies).hasSize(8);
    assertThat(hierarchies.values().stream().flatMap(List::stream).distinct())
        .containsExactlyInAnyOrderElementsOf(sizes.keySet());

    Set<String> withOrphans = new HashSet<>();
    for (JsonNode step : expected.get("steps")) {
      String hierarchy = name(step.get("hierarchy").asText());
      String parent = name(step.get("parent_level").asText());
      if (sizes.containsKey(parent)) {
        assertThat(hierarchies.get(hierarchy))
            .containsExactly(parent, name(step.get("child_level").asText()));
        int orphans = step.get("children_with_no_parent").asInt();
        if (orphans > 0) {
          withOrphans.add(hierarchy + " " + parent);
          assertThat(run.err()).containsPattern("Warning: .*\\b" + orphans + " ");
        }
      }
    }
    assertThat(withUnassigned).isEqualTo(withOrphans);
    assertThat(run.out().lines().filter(line -> line.startsWith("  Dimension "))).hasSize(6);
    assertThat(run.out())
        .contains("Cube [migr_asyappctzm]", "Attributes: countryName")
        .containsPattern("\\[obsValue].*: sum, the default")
        .doesNotContain("Warning");
    assertThat(run.err()).contains("no observations");
  }

  private static String name(String iri) {
    return iri.substring(iri.indexOf('#') + 1);
  }

  @Test
  void aDescriptionThatReadsLikeAWarningIsKept(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("shop.ttl"),
            Cubes.PREFIXES
                + Shop.SALES
                + Shop.sale(":Nowhere", "1")
                + ":Sales rdfs:comment \"Warning: made up.\\nDo not quote.\" .");
    Run run = Run.of("describe", file.toString());
    assertThat(run.result()).contains("  Warning: made up.\n  Do not quote.\n  Measure ");
    assertThat(run.err()).contains("1 observation");
  }
}
