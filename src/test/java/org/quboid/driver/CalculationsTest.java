package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.driver.ConfiguredShop.cells;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.member;
import static org.quboid.driver.Connections.names;
import static org.quboid.driver.Connections.query;
import static org.quboid.driver.Connections.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.Cell;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.mdx.CallNode;
import org.olap4j.mdx.MemberNode;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Measure;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.NamedSet;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardCellProperty;
import org.olap4j.type.NumericType;
import org.olap4j.type.SetType;
import org.olap4j.type.StringType;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** Calculated members, named sets and visual totals in the metadata and on axes. */
class CalculationsTest extends OnConfiguredShop {
  @Test
  void theCubeListsItsCalculatedMeasures() throws SQLException {
    Cube cube = cube(connection);
    assertThat(names(cube.getMeasures()))
        .containsExactly("amount", "Observations", "Twice", "Secret");
    Measure twice = cube.getMeasures().get(2);
    assertThat(member(cube, "[measures].[twice]")).isEqualTo(twice);
    assertThat(List.of(twice.isCalculated(), twice.isCalculatedInQuery(), twice.isVisible()))
        .containsExactly(true, false, true);
    assertThat(twice.getSolveOrder()).isEqualTo(4);
    assertThat(twice.getPropertyValue(StandardCellProperty.FORMAT_STRING)).isEqualTo("0.0");
    assertThat(twice.getExpression().getType()).isInstanceOf(NumericType.class);
    assertThat(((MemberNode) ((CallNode) twice.getExpression()).getArgList().get(0)).getMember())
        .isEqualTo(cube.getMeasures().get(0));
    assertThat(twice.getHierarchy().getRootMembers()).isEqualTo(cube.getMeasures());
    connection.setLocale(Locale.GERMAN);
    assertThat(
            rows(
                connection.getMetaData().getMeasures(null, null, null, "%e%", null),
                "MEASURE_CAPTION",
                "MEASURE_AGGREGATOR",
                "MEASURE_IS_VISIBLE"))
        .containsExactly("Observations 2 true", "Doppelt 127 true", "Secret 127 false");
  }

  @Test
  void aCalculatedMemberEndsItsLevel() throws SQLException {
    Member both = member(cube(connection), "[Store].[Geo].[FR].[Both]");
    Level cities = both.getLevel();
    assertThat(names(cities.getMembers())).containsExactly("Lyon", "Paris", "Bonn", "Both");
    assertThat(cities.getCardinality()).isEqualTo(4);
    assertThat(names(both.getAncestorMembers())).containsExactly("FR", "All");
    assertThat(
            rows(
                connection
                    .getMetaData()
                    .getMembers(null, null, null, null, null, null, both.getUniqueName(), null),
                "MEMBER_NAME",
                "MEMBER_TYPE",
                "CHILDREN_CARDINALITY"))
        .containsExactly("Both 4 0");
    CellSet cells = query(connection, "SELECT " + both.getUniqueName() + " ON 0 FROM Sales");
    assertThat(first(cells)).isEqualTo(both);
    assertThat(cells(cells)).containsExactly("111");
  }

  @Test
  void theCubeListsItsSets() throws SQLException {
    NamedSet best = cube(connection).getSets().get("Best");
    assertThat(List.of(best.getUniqueName(), best.getCaption()))
        .containsExactly("[Best]", "Best cities");
    assertThat(best.getExpression().getType().getHierarchy().getName()).isEqualTo("Geo");
    NamedSet lone = cube(connection).getSets().get("Lone");
    assertThat(lone.isVisible()).isFalse();
    assertThat(lone.getExpression().getType()).isInstanceOf(SetType.class);
    assertThat(
            rows(
                connection.getMetaData().getSets("Shop", null, "Sales", "B%"),
                "CUBE_NAME",
                "SET_NAME",
                "SCOPE"))
        .containsExactly("Sales Best 1");
    assertThat(rows(connection.getMetaData().getSets(null, null, "Other", null), "SET_NAME"))
        .isEmpty();
  }

  @Test
  void aQuerysMemberHidesTheCubesAndHasItsOwnFormula() throws SQLException {
    Member own =
        first(
            query(
                connection,
                "WITH MEMBER Measures.Twice AS 'Store.CurrentMember.Name' SELECT Measures.Twice ON 0 FROM Sales"));
    assertThat(own.isCalculatedInQuery()).isTrue();
    assertThat(own.getExpression().getType()).isInstanceOf(StringType.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "measures:\n  X: {formula: \"[Measures].[amont]\"}",
        "sets:\n  X: \"[Measures].[amont]\""
      })
  void aFaultyFormulaStopsTheLoad(String settings) throws IOException {
    String url = ConfiguredShop.url(folder, settings);
    assertFails(
        () -> QuboidDataSource.open(url),
        "42000",
        "quboid.yaml, line 7",
        "Did you mean [Measures].[amount]?");
  }

  @Test
  void aRefreshThatBreaksAFormulaKeepsTheOldCatalog() throws Exception {
    Files.writeString(
        folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES.replace("Paris", "Nice"));
    assertFails(
        () -> query(connection, "REFRESH CUBE"),
        "42000",
        "stays as it was",
        "quboid.yaml, line 10");
    assertThat(cells(query(connection, "SELECT Best ON 0 FROM Sales")))
        .containsExactly("1,000", "100");
  }

  @Test
  void cellsHaveTheStylesOfTheirMembers() throws SQLException {
    CellSet cells =
        query(
            connection,
            """
        WITH MEMBER Measures.X AS Measures.amount, FORE_COLOR = IIf(Measures.amount > 500, RGB(255, 0, 0), 0), FONT_FLAGS = 1, FONT_NAME = "Serif"
        SELECT {Store.DE, Store.FR} ON 0 FROM Sales WHERE Measures.X""");
    Cell germany = cells.getCell(0);
    assertThat(
            Stream.of("FORE_COLOR", "BACK_COLOR", "FONT_FLAGS", "FONT_NAME")
                .map(name -> germany.getPropertyValue(StandardCellProperty.valueOf(name))))
        .containsExactly(255, null, 1, "Serif");
    assertThat(cells.getCell(1).getPropertyValue(StandardCellProperty.FORE_COLOR)).isEqualTo(0);
  }

  @Test
  void aVisualTotalIsItsMemberUnderAnotherCaption() throws SQLException {
    CellSet cells =
        query(
            connection,
            "SELECT VisualTotals({Store.FR, Store.Lyon}, \"* so far\") DIMENSION PROPERTIES KEY0, population ON 0 FROM Sales");
    Member total = first(cells);
    Member france = member(cube(connection), "Store.FR");
    assertThat(cells(cells)).containsExactly("11", "11");
    assertThat(total.getCaption()).isEqualTo("France so far");
    assertThat(total).isEqualTo(france);
    assertThat(total.getOrdinal()).isEqualTo(france.getOrdinal());
    assertThat(total.getPropertyValue(Property.StandardMemberProperty.DISPLAY_INFO))
        .as("drilled down, with two children")
        .isEqualTo(0x10002);
    List<Property> asked = cells.getAxes().get(0).getAxisMetaData().getProperties();
    assertThat(total.getPropertyFormattedValue(asked.get(0))).isEqualTo("FR");
    assertThat(total.getPropertyFormattedValue(asked.get(1))).isEqualTo("68");
  }

  @Test
  void numbersComeAsDoublesOnRequest() throws Exception {
    String url = ConfiguredShop.url(folder, "name: Sales");
    try (OlapConnection doubles = Connections.connect(url + ";Numbers=double")) {
      assertThat(query(doubles, "SELECT FROM Sales").getCell(0).getValue()).isEqualTo(1111.0);
    }
    assertFails(() -> Connections.connect(url + ";Numbers=float"), "42000", "exact or double");
  }

  private static Member first(CellSet cells) {
    return cells.getAxes().get(0).getPositions().get(0).getMembers().get(0);
  }
}
