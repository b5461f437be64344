package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Excel reads columns and sends restrictions by position. These are the orders that it was seen to
 * accept. {@code ~} is the rowset's noun, {@code !} is _UNIQUE_NAME, and a letter after a colon is
 * a type other than text.
 */
class RowsetOrderTest extends ShopFixture {
  private static final Map<String, String> TYPES =
      Map.of(
          "",
          "xsd:string",
          "u",
          "xsd:unsignedInt",
          "i",
          "xsd:int",
          "s",
          "xsd:short",
          "w",
          "xsd:unsignedShort",
          "b",
          "xsd:boolean",
          "t",
          "xsd:dateTime",
          "g",
          "uuid");

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          CUBES, CUBE, ~_TYPE ~_GUID:g CREATED_ON:t LAST_SCHEMA_UPDATE:t SCHEMA_UPDATED_BY \
          LAST_DATA_UPDATE:t DATA_UPDATED_BY DESCRIPTION IS_DRILLTHROUGH_ENABLED:b IS_LINKABLE:b \
          IS_WRITE_ENABLED:b IS_SQL_ENABLED:b ~_CAPTION BASE_CUBE_NAME ~_SOURCE:w PREFERRED_QUERY_PATTERNS:w
          DIMENSIONS, DIMENSION, ~_NAME ~! ~_GUID:g ~_CAPTION ~_ORDINAL:u ~_TYPE:s ~_CARDINALITY:u \
          DEFAULT_HIERARCHY DESCRIPTION IS_VIRTUAL:b IS_READWRITE:b ~_UNIQUE_SETTINGS:i ~_MASTER_NAME \
          ~_IS_VISIBLE:b
          HIERARCHIES, HIERARCHY, DIMENSION! ~_NAME ~! ~_GUID:g ~_CAPTION DIMENSION_TYPE:s ~_CARDINALITY:u \
          DEFAULT_MEMBER ALL_MEMBER DESCRIPTION STRUCTURE:s IS_VIRTUAL:b IS_READWRITE:b \
          DIMENSION_UNIQUE_SETTINGS:i DIMENSION_MASTER! DIMENSION_IS_VISIBLE:b ~_ORDINAL:u \
          DIMENSION_IS_SHARED:b ~_IS_VISIBLE:b ~_ORIGIN:w ~_DISPLAY_FOLDER INSTANCE_SELECTION:w \
          GROUPING_BEHAVIOR:s STRUCTURE_TYPE
          LEVELS, LEVEL, DIMENSION! HIERARCHY! ~_NAME ~! ~_GUID:g ~_CAPTION ~_NUMBER:u ~_CARDINALITY:u \
          ~_TYPE:i DESCRIPTION CUSTOM_ROLLUP_SETTINGS:i ~_UNIQUE_SETTINGS:i ~_IS_VISIBLE:b \
          ~_ORDERING_PROPERTY ~_DBTYPE:i ~_MASTER! ~_NAME_SQL_COLUMN_NAME ~_KEY_SQL_COLUMN_NAME \
          ~!_SQL_COLUMN_NAME ~_ATTRIBUTE_HIERARCHY_NAME ~_KEY_CARDINALITY:w ~_ORIGIN:w
          MEASURES, MEASURE, ~_NAME ~! ~_CAPTION ~_GUID:g ~_AGGREGATOR:i DATA_TYPE:w NUMERIC_PRECISION:w \
          NUMERIC_SCALE:s ~_UNITS DESCRIPTION EXPRESSION ~_IS_VISIBLE:b LEVELS_LIST ~_NAME_SQL_COLUMN_NAME \
          ~_UNQUALIFIED_CAPTION MEASUREGROUP_NAME ~_DISPLAY_FOLDER DEFAULT_FORMAT_STRING
          MEMBERS, MEMBER, DIMENSION! HIERARCHY! LEVEL! LEVEL_NUMBER:u ~_ORDINAL:u ~_NAME ~! ~_TYPE:i \
          ~_GUID:g ~_CAPTION CHILDREN_CARDINALITY:u PARENT_LEVEL:u PARENT! PARENT_COUNT:u DESCRIPTION \
          EXPRESSION ~_KEY IS_PLACEHOLDERMEMBER:b IS_DATAMEMBER:b
          PROPERTIES, PROPERTY, DIMENSION! HIERARCHY! LEVEL! MEMBER! ~_TYPE:s ~_NAME ~_CAPTION DATA_TYPE:w \
          CHARACTER_MAXIMUM_LENGTH:u CHARACTER_OCTET_LENGTH:u NUMERIC_PRECISION:w NUMERIC_SCALE:s \
          DESCRIPTION ~_CONTENT_TYPE:s SQL_COLUMN_NAME LANGUAGE:w ~_ORIGIN:w ~_ATTRIBUTE_HIERARCHY_NAME \
          ~_CARDINALITY ~_IS_VISIBLE:b MIME_TYPE
          """)
  void columns(String rowset, String noun, String columns) throws Exception {
    Reply reply = client.discover("MDSCHEMA_" + rowset, "");
    List<String> declared =
        reply.elements("xsd:element").stream()
            .filter(column -> column.hasAttribute("sql:field"))
            .map(column -> column.getAttribute("name") + " " + column.getAttribute("type"))
            .toList();
    assertThat(declared)
        .startsWith(
            names(noun, columns)
                .map(column -> (column + ":").split(":", -1))
                .map(column -> column[0] + " " + TYPES.get(column[1]))
                .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          DIMENSIONS, DIMENSION, ~_NAME ~! CUBE_SOURCE ~_VISIBILITY
          HIERARCHIES, HIERARCHY, DIMENSION! ~_NAME ~! ~_ORIGIN CUBE_SOURCE ~_VISIBILITY
          LEVELS, LEVEL, DIMENSION! HIERARCHY! ~_NAME ~! ~_ORIGIN CUBE_SOURCE ~_VISIBILITY
          MEASURES, MEASURE, ~_NAME ~! MEASUREGROUP_NAME CUBE_SOURCE ~_VISIBILITY
          MEMBERS, MEMBER, DIMENSION! HIERARCHY! LEVEL! LEVEL_NUMBER ~_NAME ~! ~_CAPTION ~_TYPE TREE_OP CUBE_SOURCE
          PROPERTIES, PROPERTY, DIMENSION! HIERARCHY! LEVEL! MEMBER! ~_NAME ~_TYPE ~_CONTENT_TYPE ~_ORIGIN \
          CUBE_SOURCE ~_VISIBILITY
          """)
  void restrictions(String rowset, String noun, String restrictions) throws Exception {
    Reply reply =
        client.discover("DISCOVER_SCHEMA_ROWSETS", Client.tag("SchemaName", "MDSCHEMA_" + rowset));
    assertThat(reply.column("Restrictions/Name")).isEqualTo(names(noun, restrictions).toList());
  }

  private static Stream<String> names(String noun, String words) {
    return Stream.of(("CATALOG_NAME SCHEMA_NAME CUBE_NAME " + words).split(" ", -1))
        .map(word -> word.replace("~", noun).replace("!", "_UNIQUE_NAME"));
  }
}
