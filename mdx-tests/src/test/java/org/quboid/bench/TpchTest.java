package org.quboid.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quboid.driver.QuboidDataSource;
import org.quboid.tpch.TpchData;
import org.quboid.tpch.TpchFolder;

/** Checks the MDX of TPC-H against DuckDB's answers to the SQL. */
class TpchTest {
  @TempDir static Path folder;
  private static Connection database;
  private static Connection columns;
  private static Connection sparql;

  @BeforeAll
  static void generate() throws IOException, SQLException {
    TpchFolder data = new TpchFolder(folder);
    TpchData.write(data, 0.002);
    database = TpchQuery.database(data);
    String url = QuboidDataSource.url(List.of(), Optional.of(data.configuration()));
    columns = DriverManager.getConnection(url + ";Engine=columns");
    sparql = DriverManager.getConnection(url + ";Engine=sparql");
  }

  @AfterAll
  static void close() throws SQLException {
    database.close();
    columns.close();
    sparql.close();
  }

  static List<TpchQuery> queries() {
    return TpchQuery.ALL;
  }

  @ParameterizedTest
  @MethodSource("queries")
  void bothEnginesAnswerAsSqlDoes(TpchQuery query) throws SQLException {
    TpchAnswer expected = query.askInSql(database);

    assertThat(expected.rows())
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row).doesNotContainNull());
    assertThat(query.askInMdx(columns, 0).differenceFrom(expected)).as("columns").isEmpty();
    assertThat(query.askInMdx(sparql, 0).differenceFrom(expected)).as("SPARQL").isEmpty();
  }

  @Test
  void theCubesLoadWithoutAWarning() throws SQLException {
    assertThat((Throwable) sparql.getWarnings()).isNull();
  }

  @Test
  void aCentOrAnotherOrderIsADifference() {
    List<Object> first = List.of("PERU", new BigDecimal("1000000000000.01"));
    List<Object> second = List.of("PERU", new BigDecimal("1000000000000.02"));
    TpchAnswer expected = new TpchAnswer(List.of(first, second));

    assertThat(new TpchAnswer(List.of(second, first)).differenceFrom(expected))
        .get()
        .asString()
        .startsWith("row 1 is");
    assertThat(new TpchAnswer(List.of(first)).differenceFrom(expected))
        .contains("it has 1 rows where SQL has 2");
  }
}
