package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.member;
import static org.quboid.driver.Connections.messages;
import static org.quboid.driver.Connections.names;
import static org.quboid.driver.Connections.published;
import static org.quboid.driver.Connections.query;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.Position;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Member;
import org.quboid.testing.Shared;

/** Compares the driver with the figures that a separate script computed from published files. */
class PublishedCubesTest {
  @ParameterizedTest
  @CsvSource({
    "0, [geoDim].[geoHier].[region], ''",
    "1, [geoDim].[incomeHier].[income], WHERE [timeDim].[2012]"
  })
  void givesTheWorldBanksValuesByRegionAndByIncome(int index, String level, String slicer)
      throws Exception {
    JsonObject expected =
        expected("wbld", 0).getAsJsonArray("rollups").get(index).getAsJsonObject();
    try (OlapConnection connection = published("wbld")) {
      CellSet cells =
          query(
              connection,
              "SELECT {[Measures].[obsValue], [Measures].[Observations]} ON 0, NON EMPTY "
                  + level
                  + ".Members ON 1 FROM [CM.MKT.LCAP.CD] "
                  + slicer);
      List<String> iris = new ArrayList<>();
      for (Position row : cells.getAxes().get(1)) {
        Member member = row.getMembers().get(0);
        String iri = (String) member.getPropertyValue(member.getProperties().get("IRI"));
        iris.add(iri);
        assertThat((BigDecimal) cells.getCell(List.of(0, row.getOrdinal())).getValue())
            .isEqualByComparingTo(expected.getAsJsonObject("values").get(iri).getAsString());
        assertThat(cells.getCell(List.of(1, row.getOrdinal())).getValue())
            .isEqualTo(expected.getAsJsonObject("counts").get(iri).getAsLong());
      }
      assertThat(iris)
          .containsExactlyInAnyOrderElementsOf(expected.getAsJsonObject("values").keySet());
    }
  }

  @Test
  void givesTheWorldBanksExactTotalAndItsWarnings() throws SQLException {
    try (OlapConnection connection = published("wbld")) {
      assertThat(query(connection, "SELECT FROM [CM.MKT.LCAP.CD]").getCell(0).getValue())
          .isEqualTo(new BigDecimal("748041259434197.62298986"));
      assertThat(messages(connection.getWarnings()))
          .anyMatch(message -> message.contains("xsd:"))
          .anyMatch(message -> message.contains("544"));
      assertThat(cube(connection).getDescription()).contains("544");
    }
  }

  @ParameterizedTest
  @CsvSource({"v1.2, 0", "v1.3, 1"})
  void describesTheAsylumCube(String version, int index) throws Exception {
    Map<String, Integer> sizes = new HashMap<>();
    expected("asylum", index)
        .getAsJsonObject("level_members")
        .asMap()
        .forEach((iri, size) -> sizes.put(iri.substring(iri.indexOf('#') + 1), size.getAsInt()));
    try (OlapConnection connection = published("asylum/" + version)) {
      Cube cube = cube(connection);
      assertThat(names(cube.getMeasures())).containsExactly("obsValue", "Observations");
      assertThat(cube.getDimensions()).hasSize(7);
      List<String> paths = new ArrayList<>();
      for (Hierarchy hierarchy : cube.getHierarchies().subList(1, cube.getHierarchies().size())) {
        List<Level> levels = hierarchy.getLevels().subList(1, hierarchy.getLevels().size());
        paths.add(hierarchy.getName() + " " + names(levels));
        for (Level level : levels) {
          assertThat(level.getMembers())
              .as(level.getUniqueName())
              .hasSize(level.getCardinality())
              .filteredOn(member -> !member.getName().equals("(Unassigned)"))
              .hasSize(sizes.get(level.getName()));
        }
      }
      assertThat(paths)
          .containsExactlyInAnyOrder(
              "ageHier [age]",
              "asylappHier [asyl_app]",
              "sexHier [sex]",
              "timeHier [year, refPeriod]",
              "citizenshipGeoHier [continent, citizen]",
              "citizenshipGovHier [governmentType, citizen]",
              "destinationGeoHier [continent, geo]",
              "destinationGovHier [governmentType, geo]");
      assertThat(query(connection, "SELECT FROM " + cube.getUniqueName()).getCell(0).isEmpty())
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiny-sales", "wbld", "asylum/v1.2", "asylum/v1.3"})
  void eachUniqueNameLeadsBackToItsMember(String folder) throws SQLException {
    try (OlapConnection connection = published(folder)) {
      Cube cube = cube(connection);
      for (Hierarchy hierarchy : cube.getHierarchies()) {
        for (Level level : hierarchy.getLevels()) {
          assertThat(level.getMembers())
              .isNotEmpty()
              .allSatisfy(
                  member -> assertThat(member(cube, member.getUniqueName())).isEqualTo(member));
        }
      }
    }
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
