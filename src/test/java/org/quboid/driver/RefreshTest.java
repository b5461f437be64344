package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.connect;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.member;
import static org.quboid.driver.Connections.names;
import static org.quboid.driver.Connections.query;
import static org.quboid.driver.Connections.url;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.Axis;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.olap4j.metadata.Member;
import org.olap4j.query.Query;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** Refreshing files. */
class RefreshTest {
  private static final String TOTAL = "SELECT FROM [Sales]";
  private static final String NICE =
      ":Nice qb4o:memberOf :city ; :in :FR ." + Shop.sale(":Nice", "20000");

  @TempDir Path folder;

  @BeforeEach
  void writeSales() throws IOException {
    write("");
  }

  private void write(String more) throws IOException {
    Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES + more);
  }

  private static String total(OlapConnection connection) throws SQLException {
    return query(connection, TOTAL).getCell(0).getFormattedValue();
  }

  @Test
  void aDataSourceShowsNewMembersAndCubesToItsOpenConnections() throws Exception {
    try (QuboidDataSource source = QuboidDataSource.open(url(folder));
        OlapConnection connection = source.getConnection()) {
      write(
          NICE
              + ":Stock qb:structure [ qb:component [ qb4o:level :city ] ] . [] qb:dataSet :Stock ; :city :Nice .");
      assertThat(total(connection)).isEqualTo("1,111");
      source.refresh();
      assertThat(total(connection)).isEqualTo("21,111");
      assertThat(names(connection.getOlapSchema().getCubes())).containsExactly("Sales", "Stock");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"REFRESH CUBE", "refresh cube sales;", "/* again */ REFRESH CUBE [Sales]"})
  void theStatementRefreshesEveryConnectionThatSharesTheCatalog(String mdx) throws Exception {
    try (OlapConnection one = connect(url(folder));
        OlapConnection other = connect(url(folder) + ";Optimizer=naive");
        OlapStatement statement = one.createStatement()) {
      write(NICE);
      assertThat(statement.executeOlapQuery(mdx).getAxes().get(0).getPositions()).isEmpty();
      assertThat(statement.getUpdateCount()).isZero();
      assertThat(total(other)).isEqualTo("21,111");
      statement.executeOlapQuery(TOTAL);
      assertThat(statement.getUpdateCount()).isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "REFRESH, 'column 8: Syntax error at the end of the statement: write REFRESH CUBE [name].'",
    "REFRESH CUBE a b, column 16: Syntax error",
    "REFRESH CUBE [Sale], column 14: There is no cube [Sale]. Did you mean [Sales]?"
  })
  void aWrongStatementIsExplained(String mdx, String message) throws Exception {
    try (OlapConnection connection = connect(url(folder))) {
      assertFails(() -> query(connection, mdx), "42000", message);
    }
  }

  @Test
  void aFailureKeepsTheCatalogAndSaysWhy() throws Exception {
    QuboidDataSource source = QuboidDataSource.open(url(folder));
    try (source;
        OlapConnection connection = source.getConnection()) {
      write(NICE + " :broken");
      assertFails(source::refresh, "42000", "stays as it was", "shop.ttl, line ");
      assertThat(total(connection)).isEqualTo("1,111");
      write(NICE);
      source.refresh();
      assertThat(total(connection)).isEqualTo("21,111");
    }
    assertFails(source::refresh, "08003", "closed");
  }

  @Test
  void aCellSetKeepsItsMembersUntilItIsClosed() throws Exception {
    try (OlapConnection connection = connect(url(folder))) {
      CellSet cells = query(connection, "SELECT Store.FR ON 0 FROM Sales");
      Member france = cells.getAxes().get(0).getPositions().get(0).getMembers().get(0);
      write(NICE);
      query(connection, "REFRESH CUBE");
      assertThat(cells.getCell(0).getFormattedValue()).isEqualTo("111");
      assertThat(names(france.getChildMembers())).containsExactly("Lyon", "Paris");
      cells.close();
      assertThat(names(france.getChildMembers())).containsExactly("Lyon", "Nice", "Paris");
    }
  }

  @Test
  void aQueryModelOutlastsARefresh() throws Exception {
    try (OlapConnection connection = connect(url(folder))) {
      Query model = new Query("test", cube(connection));
      model.getAxis(Axis.COLUMNS).addDimension(model.getDimension("Store"));
      Member lyon = member(model.getCube(), "Store.Lyon");
      model.getDimension("Store").include(lyon);
      assertThat(model.execute().getCell(0).getFormattedValue()).isEqualTo("11");
      write(NICE);
      query(connection, "REFRESH CUBE");
      model.getDimension("Store").include(member(model.getCube(), "Store.Nice"));
      assertThat(model.execute().getCell(1).getFormattedValue()).isEqualTo("20,000");
      assertThat(lyon.getLevel().getMembers()).hasSize(4).contains(lyon);
    }
  }

  @Test
  void aPartThatIsGoneSaysSo() throws Exception {
    try (OlapConnection connection = connect(url(folder))) {
      Member lyon = member(cube(connection), "Store.Lyon");
      Files.writeString(
          folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES.replace(":Geo", ":Map"));
      query(connection, "REFRESH CUBE");
      assertFails(lyon.getLevel()::getMembers, "42000", "[Store].[Geo].[city] is gone");
    }
  }

  @Test
  void plainJdbcCanRefreshToo() throws Exception {
    try (OlapConnection connection = connect(url(folder));
        OlapStatement statement = connection.createStatement()) {
      write(NICE);
      assertThat(statement.execute("REFRESH CUBE")).isFalse();
      assertThat(statement.getUpdateCount()).isZero();
      assertThat(total(connection)).isEqualTo("21,111");
    }
  }
}
