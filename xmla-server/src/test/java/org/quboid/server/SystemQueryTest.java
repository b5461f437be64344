package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.server.Client.call;
import static org.quboid.server.Client.tag;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemQueryTest extends ShopFixture {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      select [CATALOG_NAME] from $system.DBSCHEMA_CATALOGS; => One Two
      SELECT TOP 1 catalog_name FROM [$SYSTEM].[dbschema_catalogs] ORDER BY catalog_name DESC => Two
      select DISTINCT CUBE_TYPE from $system.mdschema_cubes where [CUBE_SOURCE] = 1 => CUBE
      select LEVEL_NAME from $system.mdschema_levels where CUBE_NAME = 'stock' and LEVEL_IS_VISIBLE and [LEVEL_NAME] <> '(All)' and DIMENSION_UNIQUE_NAME != '[Measures]' => Country City Year
      select LEVEL_NAME, LEVEL_NAME from $system.mdschema_levels where CUBE_NAME = 'Sales' and (LEVEL_NUMBER >= 2 or not LEVEL_IS_VISIBLE) => City City
      select CUBE_NAME from $system.mdschema_cubes where CUBE_NAME = 'Sales' or CUBE_NAME = 'Stock' => Sales Stock
      select CUBE_NAME from $system.mdschema_cubes where Left([CUBE_NAME], 1) <> '$' and RIGHT(CUBE_NAME, 2) = 'ck' and left(CUBE_NAME, 99) = 'Stock' => Stock
      select CUBE_NAME from $system.mdschema_cubes where not BASE_CUBE_NAME = 'x' => ``
      select CUBE_NAME from $system.mdschema_cubes where BASE_CUBE_NAME is null and IS_LINKABLE = false => Sales Stock
      select MEMBER_CAPTION from SystemRestrictSchema($system.mdschema_members, CUBE_NAME = 'Sales', MEMBER_UNIQUE_NAME = '[Store].[Ulm]', TREE_OP = 4) => Germany
      """)
  void selectsRows(String statement, String expected) throws Exception {
    assertThat(String.join(" ", client.execute(statement).column("*"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      select CUBE_NAM from $system.mdschema_cubes => column 8: MDSCHEMA_CUBES has no column CUBE_NAM. Did you mean
      select CUBE_NAME as [] from $system.mdschema_cubes => a name is needed
      select * from $system.mdschema_cubes where left(CUBE_NAME, -1) = 'a' => a whole number is needed
      select * from $system.mdschema_cubes where => a value is needed
      select * from $system.mdschema_cubes where CUBE_NAME => A condition is needed, not 'Sales'
      select * from $system.mdschema_cubes where CUBE_NAME = @Cube => @Cube has no value
      """)
  void mistakesAreNamed(String statement, String message) throws Exception {
    assertThat(client.execute(statement).fault("Client.Invalid")).contains(message);
  }

  @Test
  void aColumnCanBeRenamedAndSortedByThatName() throws Exception {
    Reply reply =
        client.execute(
            "select CUBE_NAME as [My cube] from $system.mdschema_cubes order by [My cube] desc");
    assertThat(reply.column("My_x0020_cube")).containsExactly("Stock", "Sales");
  }

  @Test
  void everyRowsetCanBeSelectedWhole() throws Exception {
    for (String name : client.discover("DISCOVER_SCHEMA_ROWSETS", "").column("SchemaName")) {
      assertThat(client.execute("select * from $system." + name).all("//row"))
          .as(name)
          .hasSameSizeAs(client.discover(name, "").all("//row"));
    }
  }

  @Test
  void aParameterIsAValueAndNeverText() throws Exception {
    String statement = "select CUBE_NAME from $system.mdschema_cubes where CUBE_NAME = @cubename";
    assertThat(with(statement, "CubeName", "string", "Stock").column("*")).containsExactly("Stock");
    assertThat(with(statement, "CubeName", "string", "x' or 'a' = 'a").column("*")).isEmpty();
  }

  @Test
  void mdxTakesParametersToo() throws Exception {
    assertThat(
            with("SELECT FROM Sales WHERE StrToMember(@City)", "city", "string", LYON)
                .one("//Cell/Value"))
        .isEqualTo("30");
    assertThat(
            with("WITH MEMBER x AS @n + 1 SELECT FROM Sales WHERE x", "n", "int", "2")
                .one("//Cell/Value"))
        .isEqualTo("3");
    assertThat(
            with("DRILLTHROUGH SELECT FROM Sales WHERE StrToMember(@City)", "City", "string", LYON)
                .all("//row"))
        .hasSize(2);
    assertThat(with("REFRESH CUBE Sales", "n", "int", "2").all("//root/*")).isEmpty();
    assertThat(with("SELECT FROM Sales", "n", "int", "two").fault("Client.Invalid"))
        .contains("has the type int");
  }

  private Reply with(String statement, String name, String type, String value) throws Exception {
    return client.post(
        call(
            "Execute",
            "<Command>"
                + tag("Statement", statement)
                + "</Command><Parameters xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'><Parameter>"
                + tag("Name", name)
                + tag("Value", value).replace("<Value", "<Value xsi:type='xsd:" + type + "'")
                + "</Parameter></Parameters>",
            ""));
  }
}
