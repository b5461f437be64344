package org.quboid.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapException;
import org.olap4j.Position;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Member;
import org.quboid.testing.Shared;

class XmlaQueryTest {
  @Test
  void bothDriversGetTheWorldBankValues() throws Exception {
    Path wbld = Shared.path("cubes/wbld");
    JsonNode rollups =
        new ObjectMapper()
            .readTree(wbld.resolve("expected.json").toFile())
            .at("/datasets/0/rollups");
    assertThat(rollups).hasSize(2);
    try (XmlaPeer peer = XmlaPeer.serving(wbld);
        OlapConnection remote = peer.overXmla();
        OlapConnection local = peer.inProcess()) {
      for (OlapConnection connection : List.of(remote, local)) {
        Cube cube = connection.getOlapSchema().getCubes().get(0);
        CellSet total =
            query(connection, "SELECT [Measures].[obsValue] ON 0 FROM [" + cube.getName() + "]");
        assertThat((BigDecimal) total.getCell(0).getValue())
            .isEqualByComparingTo("748041259434197.62298986");
        for (JsonNode rollup : rollups) {
          assertRollup(connection, cube, rollup);
        }
      }
    }
  }

  private static void assertRollup(OlapConnection connection, Cube cube, JsonNode rollup)
      throws SQLException {
    String levelName = URI.create(rollup.get("level").asText()).getFragment();
    Level level =
        levels(cube).filter(found -> found.getName().equals(levelName)).findFirst().orElseThrow();
    String where = "";
    for (JsonNode iri : rollup.path("where")) {
      where = " WHERE " + member(cube, iri.asText()).getUniqueName();
    }
    CellSet cells =
        query(
            connection,
            "SELECT {[Measures].[obsValue], [Measures].[Observations]} ON 0, NON EMPTY %s.Members ON 1 FROM [%s]%s"
                .formatted(level.getUniqueName(), cube.getName(), where));
    assertThat(cells.getAxes().get(1).getPositionCount()).isEqualTo(rollup.get("values").size());
    for (Position row : cells.getAxes().get(1)) {
      String iri = iri(row.getMembers().get(0));
      assertThat((BigDecimal) cells.getCell(List.of(0, row.getOrdinal())).getValue())
          .as(iri)
          .isEqualByComparingTo(rollup.get("values").get(iri).asText());
      assertThat(cells.getCell(List.of(1, row.getOrdinal())).getDoubleValue())
          .as(iri)
          .isEqualTo(rollup.get("counts").get(iri).asDouble());
    }
  }

  @Test
  void theClientReadsSlicersPropertiesCaptionsAndFaults() throws Exception {
    try (XmlaPeer peer = XmlaPeer.serving(Shared.path("cubes/tiny-sales"));
        OlapConnection remote = peer.overXmla()) {
      remote.setLocale(Locale.GERMANY);
      CellSet cells =
          query(
              remote,
              """
              WITH MEMBER [Measures].[Half] AS [Measures].[Amount] / 2, FORMAT_STRING = '0'
              SELECT [Measures].[Half] ON 0,
                {[Store].[Geo].[Country].&[DE], [Store].[Geo].[City].&[Ulm]}
                DIMENSION PROPERTIES PARENT_UNIQUE_NAME ON 1
              FROM [Sales] WHERE [Time].[Calendar].[Year].&[2024]""");
      Member germany = cells.getAxes().get(1).getPositions().get(0).getMembers().get(0);
      assertThat(germany.getCaption()).isEqualTo("Deutschland");
      assertThat(
              germany.getPropertyValue(
                  cells.getAxes().get(1).getAxisMetaData().getProperties().get(0)))
          .isEqualTo("[Store].[Geo].[All]");
      assertThat(cells.getCell(0).getDoubleValue()).isEqualTo(20);
      assertThat(cells.getCell(0).getFormattedValue()).isEqualTo("20");
      assertThat(cells.getCell(1).isEmpty()).isTrue();
      assertThat(cells.getFilterAxis().getPositions().get(0).getMembers())
          .map(Member::getName)
          .containsExactly("2024");
      assertThatThrownBy(
              () -> query(remote, "SELECT [Store].[Geo].[City].&[Lyom] ON 0 FROM [Sales]"))
          .isInstanceOf(OlapException.class)
          .hasMessageContainingAll("Lyom", "Lyon");
    }
  }

  @Test
  void aLongAxisTakesTheClientFewRequests(@TempDir Path folder) throws Exception {
    Files.copy(Shared.path("cubes/tiny-sales/sales.ttl"), folder.resolve("sales.ttl"));
    Files.write(
        folder.resolve("cities.ttl"),
        IntStream.range(0, 2000)
            .mapToObj(
                "<http://example.org/member/city%d> <http://purl.org/qb4olap/cubes#memberOf> <http://example.org/sales#City> ."
                    ::formatted)
            .toList());
    try (XmlaPeer peer = XmlaPeer.serving(folder);
        OlapConnection remote = peer.overXmla()) {
      CellSet cells = query(remote, "SELECT [Store].[Geo].[City].Members ON 0 FROM [Sales]");
      assertThat(cells.getAxes().get(0).getPositions())
          .map(position -> position.getMembers().get(0).getName())
          .hasSize(2005)
          .doesNotHaveDuplicates()
          .contains("Lyon", "city1999");
      // Most of the requests read the cube's structure, once for a connection.
      assertThat(peer.requests())
          .hasSizeLessThan(25)
          .filteredOn(
              request -> request.contains("MDSCHEMA_MEMBERS") && !request.contains("[Measures]"))
          .hasSize(1);
    }
  }

  @Test
  void theClientNeedsNothingButTheServersAddress() throws Exception {
    try (XmlaPeer peer = XmlaPeer.serving(Shared.path("cubes/tiny-sales"));
        OlapConnection remote = peer.overXmla()) {
      assertThat(Outline.of(remote)).anyMatch(line -> line.contains("&[Ulm]"));
      assertThat(
              query(remote, "SELECT {[Measures].[Amount]} ON 0 FROM [Sales]")
                  .getCell(0)
                  .getDoubleValue())
          .isEqualTo(176);
    }
  }

  @Test
  void theClientLooksUpTheMembersOfAnAxisTogether() throws Exception {
    try (XmlaPeer peer = XmlaPeer.serving(Shared.path("cubes/tiny-sales"));
        OlapConnection remote = peer.overXmla()) {
      CellSet cells = query(remote, "SELECT {[Store].[Lyon], [Store].[Bonn]} ON 0 FROM [Sales]");
      // A member that the look-up missed would stand in the cell set without a parent.
      assertThat(cells.getAxes().get(0).getPositions())
          .map(position -> position.getMembers().get(0).getParentMember().getCaption())
          .containsExactly("France", "Germany");
      assertThat(peer.requests())
          .filteredOn(request -> request.contains("&[Lyon]"))
          .singleElement()
          .asString()
          .contains("MDSCHEMA_MEMBERS", "&[Bonn]");
    }
  }

  private static CellSet query(OlapConnection connection, String mdx) throws SQLException {
    return connection.createStatement().executeOlapQuery(mdx);
  }

  private static Stream<Level> levels(Cube cube) {
    return cube.getDimensions().stream()
        .flatMap(dimension -> dimension.getHierarchies().stream())
        .flatMap(hierarchy -> hierarchy.getLevels().stream());
  }

  private static Member member(Cube cube, String iri) throws SQLException {
    for (Level level : levels(cube).toList()) {
      for (Member member : level.getMembers()) {
        if (iri.equals(iri(member))) {
          return member;
        }
      }
    }
    throw new AssertionError("No member is " + iri);
  }

  private static String iri(Member member) throws SQLException {
    var property = member.getLevel().getProperties().get("IRI");
    return property == null ? null : (String) member.getPropertyValue(property);
  }
}
