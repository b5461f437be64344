package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.messages;
import static org.quboid.driver.Connections.rows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.OlapConnection;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property.StandardMemberProperty;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class CqlStatementTest {
  private OlapConnection connection;
  private Statement statement;

  @BeforeEach
  void connect(@TempDir Path folder) throws IOException, SQLException {
    Path file = Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    connection = Connections.connect(Connections.url(file));
    statement = connection.createStatement();
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  @Test
  void givesTheDimensionsAndThenTheDeclaredMeasures() throws SQLException {
    ResultSet result = statement.executeQuery("ROLLUP(Sales, Store, country)");
    assertThat(result.getStatement()).isSameAs(statement);
    assertThat(result.getMetaData().getColumnCount()).isEqualTo(3);
    assertThat(result.getMetaData().getColumnType(2)).isEqualTo(Types.VARCHAR);
    assertThat(result.getMetaData().getColumnName(3)).isEqualTo("amount");
    assertThat(result.getMetaData().getColumnType(3)).isEqualTo(Types.DECIMAL);
    assertThat(rows(result, "Store", "Time", "amount"))
        .containsExactly(
            "France September 1",
            "France October 10",
            "France January 100",
            "Germany September 1000");
  }

  @Test
  void captionsAndTheirOrderFollowTheLocale() throws SQLException {
    connection.setLocale(Locale.GERMAN);
    assertThat(
            rows(
                statement.executeQuery("ROLLUP(ROLLUP(Sales, Store, country), Time, All)"),
                "Store",
                "Time",
                "amount"))
        .containsExactly("Deutschland All 1000", "Frankreich All 111");
  }

  @Test
  void aCaptionLeadsToItsMemberWithKeyAndIri() throws SQLException {
    ResultSet result = statement.executeQuery("ROLLUP(Sales, Store, country)");
    result.next();
    assertThat(result.getObject(1)).isEqualTo("France");
    assertThat(result.getObject(3)).isEqualTo(BigDecimal.ONE);
    Member member = result.getObject("Store", Member.class);
    assertThat(member.getPropertyValue(StandardMemberProperty.MEMBER_KEY)).isEqualTo("FR");
    assertThat(member.getPropertyValue(member.getProperties().get("IRI")))
        .isEqualTo("http://example.org/FR");
  }

  @Test
  void executeHasOneResult() throws SQLException {
    assertThat(statement.execute("SLICE(SLICE(Sales, Store), Time)")).isTrue();
    ResultSet result = statement.getResultSet();
    assertThat(result.next()).isTrue();
    assertThat(result.getInt(1)).isEqualTo(1111);
    assertThat(statement.getMoreResults()).isFalse();
    assertThat(result.isClosed()).isTrue();
    assertThat(statement.getResultSet()).isNull();
    assertThat(statement.getUpdateCount()).isEqualTo(-1);
  }

  @Test
  void theNextQueryClosesTheResultAndReplacesTheWarnings() throws SQLException {
    ResultSet result = statement.executeQuery("SLICE(Sales, MEASURES(amont))");
    assertThat(messages(statement.getWarnings()))
        .containsExactly(
            "line 1, column 23: Step 1: Nothing is sliced. The cube Sales has no measure amont. Did you mean amount?");
    assertFails(() -> statement.executeQuery("SELECT FROM Sales"), "42000", "executeOlapQuery");
    assertThat(result.isClosed()).isTrue();
    assertThat(statement.getResultSet()).isNull();
    assertThat(messages(statement.getWarnings())).isEmpty();
    assertFails(() -> statement.executeQuery(null), "42000", "null");
  }
}
