package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.server.Client.tag;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoverTest extends ShopFixture {
  private static final String SALES = tag("CUBE_NAME", "Sales");

  @ParameterizedTest
  @CsvSource({
    "DISCOVER_DATASOURCES, DataSourceInfo, DataSource=Quboid;Provider=Mondrian-compatible",
    "DISCOVER_PROPERTIES, PropertyName, ProviderVersion",
    "DISCOVER_KEYWORDS, Keyword, Select",
    "DISCOVER_LITERALS, LiteralName, DBLITERAL_QUOTE_PREFIX",
    "DBSCHEMA_CATALOGS, CATALOG_NAME, Two",
    "DBSCHEMA_SCHEMATA, SCHEMA_NAME, Two",
    "MDSCHEMA_CUBES, CUBE_NAME, Stock",
    "MDSCHEMA_DIMENSIONS, DIMENSION_NAME, Store",
    "MDSCHEMA_FUNCTIONS, FUNCTION_NAME, Hierarchize",
    "MDSCHEMA_HIERARCHIES, HIERARCHY_UNIQUE_NAME, [Store].[Geo]",
    "MDSCHEMA_LEVELS, LEVEL_NAME, City",
    "MDSCHEMA_MEASURES, MEASURE_NAME, Amount",
    "MDSCHEMA_MEMBERS, MEMBER_CAPTION, Germany",
    "MDSCHEMA_PROPERTIES, PROPERTY_NAME, Opening day"
  })
  void eachRowsetFitsItsSchemaAndObeysARestriction(String type, String column, String value)
      throws Exception {
    assertThat(client.discover(type, "").column(column)).contains(value);
    assertThat(client.discover(type, tag(column, value)).column(column)).containsOnly(value);
    assertThat(client.discover(type, tag(column, "No such thing")).column(column)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"MDSCHEMA_ACTIONS", "MDSCHEMA_SETS"})
  void anEmptyRowsetStillHasItsSchema(String type) throws Exception {
    assertThat(client.discover(type, SALES).tags("//root/*")).containsExactly("xsd:schema");
  }

  @ParameterizedTest
  @CsvSource({"SchemaData, xsd:schema row", "Schema, xsd:schema", "data, row", "None, ''"})
  void contentChoosesTheParts(String content, String parts) throws Exception {
    Reply reply =
        client.discover("MDSCHEMA_CUBES", SALES, tag("Content", content) + "<Unknown>1</Unknown>");
    assertThat(String.join(" ", reply.tags("//root/*"))).isEqualTo(parts);
  }

  @Test
  void theCatalogPropertyChoosesCubes() throws Exception {
    String two = tag("Catalog", "Two");
    assertThat(client.discover("MDSCHEMA_CUBES", "<CUBE_NAME/>", two).column("CUBE_NAME"))
        .containsExactly("Stock");
    assertThat(
            client.discover("MDSCHEMA_CUBES", tag("CATALOG_NAME", "One"), two).column("CUBE_NAME"))
        .containsExactly("Sales");
    assertThat(client.discover("DBSCHEMA_CATALOGS", "", two).column("CATALOG_NAME"))
        .containsExactly("One", "Two");
    assertThat(
            client.discover("DISCOVER_PROPERTIES", tag("PropertyName", "Catalog")).column("Value"))
        .containsExactly("One");
    assertThat(
            client.discover("MDSCHEMA_CUBES", "", tag("Catalog", "Three")).fault("Client.Invalid"))
        .isEqualTo("There is no catalog 'Three'. The catalogs are: One, Two.");
  }

  @ParameterizedTest
  @CsvSource({"1031, Deutschland", "1033, Germany", "3072, Germany"})
  void captionsFollowTheLocale(String locale, String caption) throws Exception {
    Reply reply =
        client.discover("MDSCHEMA_MEMBERS", SALES + named(DE), tag("LocaleIdentifier", locale));
    assertThat(reply.column("MEMBER_CAPTION")).containsExactly(caption);
  }

  @Test
  void aCubesDescriptionHasItsWarnings() throws Exception {
    assertThat(client.discover("MDSCHEMA_CUBES", SALES).one("//row/DESCRIPTION"))
        .contains("Warning", "Nowhere");
  }

  @Test
  void aMemberHasItsPlaceAndItsAttributes() throws Exception {
    Reply koeln = client.discover("MDSCHEMA_MEMBERS", SALES + named(KOELN));
    assertThat(
            koeln.all(
                "//LEVEL_NUMBER | //MEMBER_TYPE | //CHILDREN_CARDINALITY | //PARENT_UNIQUE_NAME"))
        .containsExactly("2", "1", "0", DE);
    assertThat(koeln.all("//IRI | //Size | //Opening_x0020_day"))
        .containsExactlyInAnyOrder("http://example.org/shop/Köln", "1", "Monday");
    assertThat(client.discover("MDSCHEMA_HIERARCHIES", SALES).column("ALL_MEMBER"))
        .containsExactlyInAnyOrder(ALL, "[Time].[Calendar].[All]");
  }

  @Test
  void severalValuesComeInEitherSpelling() throws Exception {
    assertThat(members(named(LYON) + named(DE) + named(LYON))).containsExactly(LYON, DE);
    assertThat(
            members(
                "<MEMBER_UNIQUE_NAME>"
                    + tag("Value", LYON)
                    + tag("Value", DE)
                    + "</MEMBER_UNIQUE_NAME>"))
        .containsExactly(LYON, DE);
  }

  @Test
  void treeOperationsAreAMask() throws Exception {
    assertThat(members(named(DE) + tag("TREE_OP", "1"))).containsExactly(KOELN, ULM);
    assertThat(members(named(DE) + tag("TREE_OP", "2"))).containsExactly(FR);
    assertThat(members(named(ULM) + tag("TREE_OP", "12"))).containsExactly(DE, ULM);
    assertThat(members(named(ULM) + tag("TREE_OP", "32"))).containsExactly(ALL, DE);
    assertThat(members(named(ALL) + tag("TREE_OP", "16"))).hasSize(7).doesNotContain(ALL);
    assertThat(members(named(ALL) + tag("TREE_OP", "16") + tag("LEVEL_NUMBER", "1")))
        .containsExactly(FR, DE);
    assertThat(members(named(KOELN) + named(ULM) + tag("TREE_OP", "4"))).containsExactly(DE);
  }

  @Test
  void everyUniqueNameFindsItsMember() throws Exception {
    List<String> names = members("");
    assertThat(names)
        .hasSize(13)
        .anyMatch(name -> name.contains("]]"))
        .anyMatch(name -> name.contains("\\u0007"));
    for (String name : names) {
      assertThat(members(named(name) + tag("TREE_OP", "8"))).containsExactly(name);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Store].[Geo].[City].&[Oslo]",
        "[Store].[Geo]x",
        "[Store].[Geo",
        "[Store].",
        "&",
        ".",
        "[]",
        "[a].&[b]&"
      })
  void aNameThatLeadsNowhereGivesNoRows(String name) throws Exception {
    assertThat(members(named(name))).isEmpty();
  }

  @Test
  void visibilityAndSourceAreMasks() throws Exception {
    assertThat(
            client
                .discover(
                    "MDSCHEMA_MEASURES",
                    SALES + tag("MEASURE_VISIBILITY", "3") + tag("CUBE_SOURCE", "3"))
                .column("MEASURE_NAME"))
        .containsExactly("Amount", "Observations");
    assertThat(
            client
                .discover("MDSCHEMA_MEASURES", tag("MEASURE_VISIBILITY", "2"))
                .column("MEASURE_NAME"))
        .isEmpty();
    assertThat(client.discover("MDSCHEMA_CUBES", tag("CUBE_SOURCE", "2")).column("CUBE_NAME"))
        .isEmpty();
  }

  @Test
  void propertiesAreOfCellsOrOfALevelItself() throws Exception {
    for (String cube : List.of("", SALES)) {
      assertThat(properties(cube + tag("PROPERTY_TYPE", "2")))
          .containsExactly(
              "VALUE",
              "FORMATTED_VALUE",
              "FORMAT_STRING",
              "CELL_ORDINAL",
              "LANGUAGE",
              "BACK_COLOR",
              "FORE_COLOR",
              "FONT_NAME",
              "FONT_SIZE",
              "FONT_FLAGS");
    }
    assertThat(properties(SALES + tag("LEVEL_UNIQUE_NAME", "[Store].[Geo].[Country]")))
        .containsExactly("IRI", "Size");
    assertThat(properties(SALES + named(DE) + named(FR))).containsExactly("IRI", "Size");
  }

  @Test
  void whatIsNotUnderstoodIsNamed() throws Exception {
    assertThat(client.discover("DISCOVER_NOTHING", "").fault("Client.Unsupported"))
        .contains("DISCOVER_NOTHING", "MDSCHEMA_CUBES");
    assertThat(client.discover("MDSCHEMA_CUBES", tag("CUBE", "Sales")).fault("Client.Invalid"))
        .contains("no restriction CUBE.", "CUBE_NAME");
    assertThat(
            client
                .discover("MDSCHEMA_MEMBERS", named(DE) + tag("TREE_OP", "up"))
                .fault("Client.Invalid"))
        .contains("TREE_OP", "'up'");
  }

  private static String named(String member) {
    return tag("MEMBER_UNIQUE_NAME", member);
  }

  private List<String> members(String restrictions) throws Exception {
    return client.discover("MDSCHEMA_MEMBERS", SALES + restrictions).column("MEMBER_UNIQUE_NAME");
  }

  private List<String> properties(String restrictions) throws Exception {
    return client.discover("MDSCHEMA_PROPERTIES", restrictions).column("PROPERTY_NAME");
  }
}
