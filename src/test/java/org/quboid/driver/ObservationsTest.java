package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.driver.ConfiguredShop.cells;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.query;
import static org.quboid.driver.Connections.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;

/** Drill-through, as JDBC gives it. */
class ObservationsTest {
  @TempDir Path folder;
  private OlapConnection connection;

  @BeforeEach
  void connect() throws IOException, SQLException {
    connection = Connections.connect(Connections.url(Connections.books(folder)));
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  @Test
  void aCellGivesItsObservationsAndStaysOpen() throws SQLException {
    CellSet cells =
        query(
            connection, "WITH MEMBER Book.Odd AS 1 SELECT {Book.crime, Book.Odd} ON 0 FROM Books");
    assertThat(cube(connection).isDrillThroughEnabled()).isTrue();
    assertThat(rows(cells.getCell(0).drillThrough(), "IRI", "Title", "Copies sold"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("http").endsWith("o1 b1 1"),
            row -> assertThat(row).endsWith("o2 b2 20"));
    assertThat(cells.isClosed()).isFalse();
    assertThat(cells.getCell(1).drillThrough()).isNull();
    cells.getStatement().setMaxRows(1);
    assertThat(rows(cells.getCell(0).drillThrough(), "Title")).containsExactly("b1");
  }

  @Test
  void aCellKeepsToTheCatalogThatGaveIt() throws Exception {
    CellSet cells = query(connection, "SELECT FROM Books WHERE Book.b2");
    Path file = folder.resolve("books.ttl");
    Files.writeString(file, Files.readString(file).replace(":Sold 20", ":Sold 21"));
    query(connection, "REFRESH CUBE").close();
    assertThat(rows(cells.getCell(0).drillThrough(), "Copies sold")).containsExactly("20");
    cells.getStatement().close();
    assertFails(() -> cells.getCell(0).drillThrough(), "42000", "Run the query again");
  }

  @Test
  void theStatementGivesTypedColumns() throws SQLException {
    Statement statement = connection.createStatement();
    assertThat(
            statement.execute(
                "drillthrough MAXROWS 2 FIRSTROWSET 1 SELECT FROM Books RETURN Book.Title, Measures.Sold"))
        .isTrue();
    ResultSet result = statement.getResultSet();
    ResultSetMetaData about = result.getMetaData();
    assertThat(List.of(about.getColumnName(2), about.getColumnLabel(2), about.getColumnTypeName(2)))
        .containsExactly("[Measures].[Sold]", "Copies sold", "DECIMAL");
    assertThat(rows(result, "Title", "[Measures].[Sold]")).containsExactly("b2 20", "b3 300");
    assertFails(() -> query(connection, "DRILLTHROUGH SELECT FROM Books"), "42000", "executeQuery");
  }
}
