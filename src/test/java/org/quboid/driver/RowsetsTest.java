package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.books;
import static org.quboid.driver.Connections.connect;
import static org.quboid.driver.Connections.rows;
import static org.quboid.driver.Connections.url;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDatabaseMetaData;
import org.olap4j.metadata.Member.TreeOp;

/** The numeric codes that are expected here are those of OLE DB for OLAP. */
class RowsetsTest {
  private OlapConnection connection;
  private OlapDatabaseMetaData metaData;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    connection = connect(url(books(folder)));
    metaData = connection.getMetaData();
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  @Test
  void everyValueHasTheClassThatItsColumnDeclares() throws SQLException {
    for (ResultSet result :
        List.of(
            metaData.getDatabases(),
            metaData.getDatabaseProperties(null, null),
            metaData.getLiterals(),
            metaData.getOlapFunctions(null),
            metaData.getCatalogs(),
            metaData.getSchemas(),
            metaData.getCubes(null, null, null),
            metaData.getDimensions(null, null, null, null),
            metaData.getHierarchies(null, null, null, null, null),
            metaData.getLevels(null, null, null, null, null, null),
            metaData.getMeasures(null, null, null, null, null),
            metaData.getMembers(null, null, null, null, null, null, null, null),
            metaData.getProperties(null, null, null, null, null, null, null, null))) {
      ResultSetMetaData columns = result.getMetaData();
      assertThat(result.isBeforeFirst()).as("has rows").isTrue();
      while (result.next()) {
        for (int column = 1; column <= columns.getColumnCount(); column++) {
          Object value = result.getObject(column);
          if (!result.wasNull()) {
            assertThat(value.getClass().getName())
                .as(columns.getColumnName(column))
                .isEqualTo(columns.getColumnClassName(column));
          }
        }
      }
    }
  }

  @Test
  void describesTheProvider() throws SQLException {
    assertThat(
            rows(
                metaData.getDatabases(),
                "DATA_SOURCE_NAME",
                "PROVIDER_TYPE",
                "AUTHENTICATION_MODE"))
        .containsExactly("Quboid MDP Unauthenticated");
    assertThat(rows(metaData.getDatabaseProperties(null, "Loc%"), "PROPERTY_VALUE"))
        .containsExactly("en");
    assertThat(rows(metaData.getLiterals(), "LITERAL_NAME", "LITERAL_VALUE"))
        .contains("DBLITERAL_QUOTE [", "DBLITERAL_QUOTE_SUFFIX ]");
    assertThat(rows(metaData.getSchemas(), "TABLE_SCHEM", "TABLE_CAT"))
        .containsExactly("Quboid Quboid");
    assertThat(metaData.getDriverVersion())
        .startsWith(
            metaData.getDriverMajorVersion() + "." + metaData.getDriverMinorVersion() + ".");
    assertThat(metaData.getMdxKeywords()).contains(",From,");
  }

  @ParameterizedTest
  @CsvSource({
    ",,,1",
    "Quboid,Qu%,B__ks,1",
    "Qu%,,,0",
    "'',,,0",
    ",'',,0",
    ",,'',0",
    ",,Book,0",
    ",,B\\_oks,0"
  })
  void restrictsByCatalogSchemaAndCube(String catalog, String schema, String cube, int count)
      throws SQLException {
    assertThat(rows(metaData.getCubes(catalog, schema, cube), "CUBE_NAME")).hasSize(count);
    assertThat(rows(metaData.getMeasures(catalog, schema, cube, null, null), "CUBE_NAME"))
        .hasSize(2 * count);
  }

  @Test
  void describesDimensionsHierarchiesAndLevels() throws SQLException {
    assertThat(
            rows(
                metaData.getDimensions(null, null, null, null),
                "DIMENSION_UNIQUE_NAME",
                "DIMENSION_ORDINAL",
                "DIMENSION_TYPE",
                "DIMENSION_CARDINALITY",
                "DEFAULT_HIERARCHY"))
        .containsExactly("[Measures] 0 2 2 [Measures]", "[Book] 1 3 3 [Book].[Shelf]");
    assertThat(
            rows(
                metaData.getHierarchies(null, null, null, null, null),
                "HIERARCHY_CARDINALITY",
                "DEFAULT_MEMBER",
                "ALL_MEMBER"))
        .containsExactly("2 [Measures].[Sold] null", "7 [Book].[Shelf].[All] [Book].[Shelf].[All]");
    assertThat(
            rows(
                metaData.getLevels(null, null, null, "[Book]", null, null),
                "LEVEL_NAME",
                "LEVEL_NUMBER",
                "LEVEL_TYPE",
                "LEVEL_CARDINALITY"))
        .containsExactly("(All) 0 1 1", "Genre 1 0 3", "Title 2 0 3");
    assertThat(rows(metaData.getDimensions(null, null, null, "B%"), "DIMENSION_NAME"))
        .containsExactly("Book");
    assertThat(
            rows(
                metaData.getHierarchies(null, null, null, "[Measures]", "Shelf"), "HIERARCHY_NAME"))
        .isEmpty();
    assertThat(
            rows(metaData.getLevels(null, null, null, null, "[Book].[Shelf]", "%e"), "LEVEL_NAME"))
        .containsExactly("Genre", "Title");
  }

  @Test
  void describesMeasures() throws SQLException {
    assertThat(
            rows(
                metaData.getMeasures(null, null, null, "S%", null),
                "MEASURE_CAPTION",
                "MEASURE_AGGREGATOR",
                "DATA_TYPE"))
        .containsExactly("Copies sold 1 5");
    assertThat(
            rows(
                metaData.getMeasures(null, null, null, null, "[Measures].[Observations]"),
                "MEASURE_AGGREGATOR",
                "DATA_TYPE"))
        .containsExactly("2 20");
  }

  @Test
  void listsMembersByLevelAndThenByOrdinal() throws SQLException {
    assertThat(
            rows(
                metaData.getMembers(null, null, null, "[Book]", null, null, null, null),
                "MEMBER_ORDINAL",
                "MEMBER_NAME",
                "MEMBER_TYPE",
                "CHILDREN_CARDINALITY",
                "PARENT_COUNT"))
        .containsExactly(
            "0 All 2 3 0",
            "1 crime 1 2 1",
            "2 poetry 1 1 1",
            "3 (Unassigned) 1 1 1",
            "4 b1 1 0 2",
            "5 b2 1 0 1",
            "6 b3 1 0 1");
    assertThat(members(null, "[Book].[crime]", Set.of(TreeOp.CHILDREN, TreeOp.SIBLINGS)))
        .containsExactly("poetry", "(Unassigned)", "b1", "b2");
  }

  @Test
  void restrictsMembers() throws SQLException {
    String title = "[Book].[Shelf].[Title]";
    assertThat(members(title, null, Set.of(TreeOp.PARENT))).containsExactly("b1", "b2", "b3");
    assertThat(members(null, title + ".&[b1]", null)).containsExactly("b1");
    assertThat(members(title, "[Book].[All]", Set.of(TreeOp.DESCENDANTS)))
        .containsExactly("b1", "b2", "b3");
    assertThat(members(null, "[Book].[absent]", null)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[Book].[b1", "[Book]x", ""})
  void refusesWhatIsNoName(String name) {
    assertFails(() -> members(null, name, null), "42000", "'" + name + "'");
  }

  @Test
  void listsTheIriAndTheAttributesAsProperties() throws SQLException {
    assertThat(
            rows(
                metaData.getProperties(
                    null, null, null, null, null, "[Book].[Shelf].[Title]", null, null),
                "PROPERTY_NAME",
                "PROPERTY_TYPE",
                "DATA_TYPE"))
        .containsExactlyInAnyOrder("IRI 1 130", "pages 1 5", "motto 1 130");
    assertThat(
            rows(
                metaData.getProperties(null, null, null, null, null, null, "[Book].[crime]", "I%"),
                "LEVEL_UNIQUE_NAME",
                "PROPERTY_NAME"))
        .containsExactly("[Book].[Shelf].[Genre] IRI");
  }

  @Test
  void listsFunctionsWithTheirVariantTypes() throws SQLException {
    assertThat(
            rows(
                metaData.getOlapFunctions("Filte_"),
                "FUNCTION_NAME",
                "PARAMETER_LIST",
                "RETURN_TYPE",
                "ORIGIN"))
        .containsExactly("Filter Set, Logical 12 1");
    assertThat(rows(metaData.getOlapFunctions(null), "FUNCTION_NAME", "RETURN_TYPE"))
        .contains("Count 5", "UniqueName 8", "IsEmpty 11");
  }

  @Test
  void hasNoSetsAndNoActions() throws SQLException {
    assertThat(metaData.getSets(null, null, null, null).findColumn("SCOPE")).isEqualTo(5);
    assertThat(metaData.getActions(null, null, null, null).next()).isFalse();
  }

  private List<String> members(String level, String member, Set<TreeOp> operations)
      throws SQLException {
    return rows(
        metaData.getMembers(null, null, null, null, null, level, member, operations),
        "MEMBER_NAME");
  }
}
