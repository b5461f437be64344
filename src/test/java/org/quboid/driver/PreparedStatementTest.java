package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.driver.ConfiguredShop.cells;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.member;
import static org.quboid.driver.Connections.query;
import static org.quboid.driver.Connections.rows;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.olap4j.CellSet;
import org.olap4j.OlapParameterMetaData;
import org.olap4j.PreparedOlapStatement;
import org.olap4j.metadata.Member;

class PreparedStatementTest extends OnConfiguredShop {
  @Test
  void describesItsParametersAndResultBeforeItRuns() throws SQLException {
    PreparedOlapStatement statement =
        connection.prepareOlapStatement(
            """
        WITH MEMBER Measures.X AS Parameter("n", NUMERIC, 2) + Len(Parameter("s", STRING, "ab")) + @free
        SELECT Parameter("set", Store.Geo, {Store.FR}) ON 0 FROM Sales
        WHERE (Parameter("when", Time.Calendar, Time.[2024]), Measures.X)""");
    OlapParameterMetaData about = statement.getParameterMetaData();
    List<String> described = new ArrayList<>();
    for (int number = 1; number <= about.getParameterCount(); number++) {
      described.add(about.getParameterName(number) + " " + about.getParameterTypeName(number));
    }
    assertThat(described)
        .containsExactly(
            "n NUMERIC",
            "s STRING",
            "free VALUE",
            "set SetType<MemberType<hierarchy=[Store].[Geo]>>",
            "when MemberType<hierarchy=[Time].[Calendar]>");
    assertThat(statement.getCube()).isEqualTo(cube(connection));
    assertFails(statement::executeQuery, "42000", "@free has no value");
    assertFails(() -> statement.setInt(6, 1), "07009", "1 to 5");
    statement.setShort(3, (short) 10);
    assertThat(cells(statement.executeQuery())).containsExactly("14");
    statement.setFloat(1, 0.1f);
    statement.setString(2, "\") --");
    CellSet result = statement.executeQuery();
    assertThat(result.getCell(0).getDoubleValue()).isEqualTo(0.1 + 5 + 10);
    assertThat(result.getMetaData()).isEqualTo(statement.getMetaData());
    statement.clearParameters();
    assertThat(statement.isSet(3)).isFalse();
  }

  @Test
  void takesMembersAndSetsThatOutlastARefresh() throws SQLException {
    PreparedOlapStatement statement =
        connection.prepareOlapStatement(
            "SELECT Parameter(\"where\", Store.Geo, {Store.DE}) ON 0 FROM Sales");
    Member both = member(cube(connection), "[Store].[Geo].[FR].[Both]");
    statement.setObject(
        1, List.of(member(cube(connection), "Store.Lyon"), both, "[Store].[Paris]"));
    query(connection, "REFRESH CUBE");
    assertThat(cells(statement.executeQuery())).containsExactly("11", "111", "100");
    statement.setObject(1, both);
    assertThat(cells(statement.executeQuery())).containsExactly("111");
    statement.setObject(1, List.of());
    assertThat(cells(statement.executeQuery())).isEmpty();
    statement.unset(1);
    assertThat(cells(statement.executeQuery())).containsExactly("1,000");
  }

  @Test
  void refusesValuesThatDoNotFit() throws SQLException {
    PreparedOlapStatement statement =
        connection.prepareOlapStatement(
            "SELECT Parameter(\"where\", Store.Geo, Store.DE) ON 0 FROM Sales");
    assertFails(
        () -> statement.setObject(1, new Object()),
        "22018",
        "where cannot take a java.lang.Object");
    assertFails(() -> statement.setObject(1, List.of("Store.FR")), "22018", "a set");
    assertFails(() -> statement.setBytes(1, new byte[0]), "0A000", "setBytes");
    for (Object value : List.of(member(cube(connection), "Time.[2024]"), "Store.FR.Parent", 3)) {
      statement.setObject(1, value);
      assertFails(statement::executeQuery, "42000", "where does not fit");
    }
    assertFails(
        () -> connection.prepareOlapStatement("SELECT Stor ON 0 FROM Sales"),
        "42000",
        "line 1, column 8");
  }

  @Test
  void anUndeclaredParameterTakesMembersAsTheirNamesAndDates() throws SQLException {
    PreparedOlapStatement statement =
        connection.prepareOlapStatement(
            "WITH MEMBER Measures.X AS Measures.amount + Day(@day) SELECT StrToSet(@cities) ON 0 FROM Sales WHERE Measures.X");
    statement.setObject(1, LocalDate.of(2024, 5, 7));
    statement.setObject(2, member(cube(connection), "Store.FR").getChildMembers());
    assertThat(cells(statement.executeQuery())).containsExactly("18", "107");
  }

  @Test
  void jdbcPreparesEveryKindOfStatement() throws SQLException {
    PreparedStatement select = connection.prepareStatement("SELECT Best ON 0 FROM Sales");
    assertThat(select.execute()).isTrue();
    assertThat(cells(select.getResultSet().unwrap(CellSet.class))).containsExactly("1,000", "100");
    PreparedStatement drill =
        connection.prepareStatement(
            "DRILLTHROUGH SELECT FROM Sales WHERE Parameter(\"city\", Store.Geo, Store.Bonn) RETURN Measures.amount");
    drill.setString(1, "Store.Paris");
    assertThat(rows(drill.executeQuery(), "amount")).containsExactly("100");
    PreparedStatement cql =
        connection.prepareStatement("$A := SLICE(Sales, Time); $B := ROLLUP($A, Store, All);");
    assertThat(rows(cql.executeQuery(), "amount")).containsExactly("1111");
    assertThat(connection.prepareStatement("REFRESH CUBE").execute()).isFalse();
    assertFails(
        () ->
            connection.prepareStatement(
                "SELECT FROM Sales", ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_UPDATABLE),
        "0A000",
        "updatable");
  }
}
