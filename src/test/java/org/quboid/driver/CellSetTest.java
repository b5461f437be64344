package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.member;
import static org.quboid.driver.Connections.names;
import static org.quboid.driver.Connections.published;
import static org.quboid.driver.Connections.query;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.olap4j.Axis;
import org.olap4j.Cell;
import org.olap4j.CellSet;
import org.olap4j.CellSetAxis;
import org.olap4j.OlapConnection;
import org.olap4j.OlapException;
import org.olap4j.OlapStatement;
import org.olap4j.Position;
import org.olap4j.layout.RectangularCellSetFormatter;
import org.olap4j.mdx.parser.impl.DefaultMdxParserImpl;
import org.olap4j.metadata.Measure;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardCellProperty;
import org.olap4j.metadata.Property.StandardMemberProperty;

/** The expected values are added up from the six observations of tiny-sales. */
class CellSetTest {
  private static final String BY_CITY =
      "SELECT {[Measures].[Amount], [Measures].[Rating]} ON 0, [Store].[Geo].[City].Members ON 1 FROM [Sales]";

  private OlapConnection connection;

  @BeforeEach
  void open() throws SQLException {
    connection = published("tiny-sales");
  }

  @AfterEach
  void close() throws SQLException {
    if (connection != null) {
      connection.close();
    }
  }

  @Test
  void findsACellByOrdinalByCoordinatesAndByPositions() throws SQLException {
    CellSet cells = query(connection, BY_CITY);
    Position amount = cells.getAxes().get(0).getPositions().get(0);
    Position paris = cells.getAxes().get(1).getPositions().get(1);
    assertThat(paris.getMembers()).containsExactly(member(cube(connection), "[Store].[Paris]"));
    assertThat(cells.getCell(amount, paris).getValue()).isEqualTo(new BigDecimal(105));
    assertThat(cells.getCell(List.of(1, 0)).getDoubleValue()).isEqualTo(4);
    assertThat(cells.getCell(4).getFormattedValue()).isEqualTo("40");
    assertThat(cells.getCell(7).getCoordinateList()).containsExactly(1, 3);
    assertThatThrownBy(() -> cells.getCell(10)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> cells.getCell(List.of(2, 0)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> cells.getCell(List.of(0)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aCellWithoutObservationsIsEmpty() throws SQLException {
    Cell ulm = query(connection, BY_CITY).getCell(8);
    assertThat(ulm.isEmpty()).isTrue();
    assertThat(ulm.isError()).isFalse();
    assertThat(ulm.getValue()).isNull();
    assertThat(ulm.getFormattedValue()).isEmpty();
  }

  @Test
  void aCellInErrorLeavesTheOthersAlone() throws SQLException {
    CellSet cells =
        query(
            connection,
            "WITH MEMBER [Measures].[Word] AS \"five\" MEMBER [Measures].[Wrong] AS [Measures].[Word] * 2 SELECT {[Measures].[Wrong], [Measures].[Amount]} ON 0 FROM [Sales]");
    assertThat(cells.getCell(0).isError()).isTrue();
    assertThat(cells.getCell(0).getValue()).isInstanceOf(OlapException.class);
    assertFails(cells.getCell(0)::getDoubleValue, "42000", "five");
    assertThat(cells.getCell(1).getDoubleValue()).isEqualTo(176);
  }

  @Test
  void theFilterAxisHoldsWhatWhereNames() throws SQLException {
    CellSet cells = query(connection, "SELECT FROM [Sales] WHERE {[Store].[Lyon], [Store].[Bonn]}");
    CellSetAxis filter = cells.getFilterAxis();
    assertThat(cells.getAxes()).isEmpty();
    assertThat(filter.getAxisOrdinal()).isEqualTo(Axis.FILTER);
    assertThat(names(filter.getAxisMetaData().getHierarchies())).containsExactly("Geo");
    assertThat(filter.getPositions())
        .map(position -> position.getMembers().get(0).getName())
        .containsExactly("Lyon", "Bonn");
    assertThat(cells.getCell(List.of()).getDoubleValue()).isEqualTo(70);
    assertThat(query(connection, BY_CITY).getFilterAxis().getPositions())
        .singleElement()
        .satisfies(position -> assertThat(position.getMembers()).isEmpty());
  }

  @Test
  void anAxisWithoutPositionsKnowsItsHierarchy() throws SQLException {
    CellSet cells = query(connection, "SELECT NON EMPTY {[Store].[Ulm]} ON 0 FROM [Sales]");
    assertThat(cells.getAxes().get(0).getPositions()).isEmpty();
    assertThat(names(cells.getMetaData().getAxesMetaData().get("COLUMNS").getHierarchies()))
        .containsExactly("Geo");
    assertThatThrownBy(() -> cells.getCell(0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void givesThePropertiesThatTheQueryAsksFor() throws SQLException {
    CellSet cells =
        query(
            connection,
            """
        WITH MEMBER [Measures].[Half] AS [Measures].[Amount] / 2, FORMAT_STRING = '0.00', SOLVE_ORDER = 3
        SELECT {[Measures].[Half]} ON 0, {[Store].[Paris]} DIMENSION PROPERTIES PARENT_UNIQUE_NAME, IRI ON 1
        FROM [Sales] CELL PROPERTIES VALUE, FORMAT_STRING""");
    assertThat(names(cells.getMetaData().getCellProperties()))
        .containsExactly("VALUE", "FORMAT_STRING");
    assertThat(cells.getCell(0).getPropertyValue(StandardCellProperty.FORMAT_STRING))
        .isEqualTo("0.00");
    assertThat(cells.getCell(0).getPropertyValue(StandardCellProperty.FORMATTED_VALUE))
        .isEqualTo("52.50");
    List<Property> asked = cells.getAxes().get(1).getAxisMetaData().getProperties();
    Member paris = members(cells, 1).get(0);
    assertThat(paris.getPropertyValue(asked.get(0))).isEqualTo("[Store].[Geo].[Country].&[FR]");
    assertThat(paris.getPropertyValue(asked.get(1))).isEqualTo("http://example.org/member/Paris");
    Measure half = (Measure) members(cells, 0).get(0);
    assertThat(half.getMemberType()).isEqualTo(Member.Type.FORMULA);
    assertThat(half.getAggregator()).isEqualTo(Measure.Aggregator.CALCULATED);
    assertThat(half.getSolveOrder()).isEqualTo(3);
  }

  @Test
  void displayInfoTellsChildrenDrillingAndSiblings() throws SQLException {
    List<Object> infos = new ArrayList<>();
    for (Member member :
        members(
            query(
                connection,
                "SELECT {[Store].[France], [Store].[France].Children, [Store].[Germany]} ON 0 FROM [Sales]"),
            0)) {
      infos.add(member.getPropertyValue(StandardMemberProperty.DISPLAY_INFO));
    }
    assertThat(infos).containsExactly(0x10002, 0, 0x20000, 3);
  }

  @Test
  void followsTheConnectionsLocale() throws SQLException {
    connection.setLocale(Locale.GERMAN);
    CellSet cells = query(connection, "SELECT [Store].[Geo].[Country].Members ON 0 FROM [Sales]");
    assertThat(members(cells, 0))
        .map(Member::getCaption)
        .containsExactly("Deutschland", "Frankreich");
    assertThat(cells.getCell(0).getDoubleValue()).isEqualTo(41);
  }

  @Test
  void worksWithOlap4jsParseTreesAndItsFormatter() throws SQLException {
    CellSet cells =
        connection
            .createStatement()
            .executeOlapQuery(new DefaultMdxParserImpl().parseSelect(BY_CITY));
    StringWriter grid = new StringWriter();
    new RectangularCellSetFormatter(false).format(cells, new PrintWriter(grid, true));
    assertThat(grid.toString()).containsPattern("Paris +\\| +105 \\| +1 \\|");
  }

  @Test
  void staysReadableAfterItsStatementUntilItIsClosedItself() throws SQLException {
    OlapStatement statement = connection.createStatement();
    CellSet first = statement.executeOlapQuery(BY_CITY);
    CellSet second = statement.executeOlapQuery(BY_CITY);
    assertThat(first.isClosed()).isTrue();
    assertThat(second.isClosed()).isFalse();
    assertThat(second.getStatement()).isSameAs(statement);
    statement.close();
    assertThat(second.isClosed()).isTrue();
    assertThat(second.getCell(0).getDoubleValue()).isEqualTo(30);
    second.close();
    assertFails(second::getMetaData, "HY010", "closed");
  }

  @Test
  void namesWhatIsWrongWithAQuery() {
    assertFails(
        () -> query(connection, "SELECT {[Store].[Lion]} ON 0 FROM [Sales]"),
        "42000",
        "Lion",
        "Lyon");
    assertFails(() -> query(connection, "SELECT\n{ ON 0 FROM [Sales]"), "42000", "line 2");
    assertFails(() -> query(connection, "SELECT FROM [Sale]"), "42000", "Sales");
    assertFails(
        () -> query(connection, "UPDATE CUBE [Sales] SET ([Store].[Lyon]) = 1"), "0A000", "UPDATE");
    assertFails(() -> query(connection, null), "42000", "null");
  }

  @Test
  void explainsOnlyWhenAsked() throws SQLException {
    QuboidStatement statement = connection.createStatement().unwrap(QuboidStatement.class);
    statement.setExplaining(true);
    statement.executeOlapQuery(BY_CITY);
    assertThat(statement.getExplanation())
        .anyMatch(step -> step.title().contains("SPARQL") && step.text().contains("SELECT"));
    statement.setExplaining(false);
    statement.executeOlapQuery(BY_CITY);
    assertThat(statement.getExplanation()).isEmpty();
  }

  @Test
  void manyThreadsShareOneConnection() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      Callable<Double> paris = () -> query(connection, BY_CITY).getCell(2).getDoubleValue();
      for (Future<Double> answer : threads.invokeAll(Collections.nCopies(20, paris))) {
        assertThat(answer.get()).isEqualTo(105);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static List<Member> members(CellSet cells, int axis) {
    return cells.getAxes().get(axis).getPositions().stream()
        .map(position -> position.getMembers().get(0))
        .toList();
  }
}
