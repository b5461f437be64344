package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.server.Client.tag;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.olap4j.OlapDataSource;
import org.olap4j.OlapException;

class ExecuteTest extends ShopFixture {
  private static final String AMOUNT = "[Measures].[Amount]";
  private static final String Y25 = "[Time].[Calendar].[Year].&[2025]";

  @Test
  void valuesAreTypedAndExactAndEmptyCellsLeftOut() throws Exception {
    Reply reply =
        client.execute(
            "SELECT {%s, [Measures].[Observations]} ON 0, {%s, %s, %s} ON 1 FROM Sales"
                .formatted(AMOUNT, KOELN, ULM, FR));
    assertThat(reply.tags("//root/*"))
        .containsExactly("xsd:schema", "OlapInfo", "Axes", "CellData");
    assertThat(reply.all("//Cell/@CellOrdinal")).containsExactly("0", "1", "4", "5");
    assertThat(reply.all("//Cell/Value"))
        .containsExactly("9007199254740992.01", "1", "37.00000001", "4");
    assertThat(reply.all("//Cell/Value/@*"))
        .containsExactly("xsd:double", "xsd:int", "xsd:double", "xsd:int");
    assertThat(reply.tags("//Cell[1]/*")).containsExactly("Value", "FmtValue");
  }

  @Test
  void theSlicerHasEveryHierarchyThatIsOnNoAxis() throws Exception {
    Reply reply = client.execute("SELECT FROM Sales WHERE " + LYON);
    assertThat(reply.one("//Cell[@CellOrdinal=0]/Value")).isEqualTo("30");
    assertThat(reply.all("//Axis[@name='SlicerAxis']//UName"))
        .containsExactly(LYON, AMOUNT, "[Time].[Calendar].[All]");
    assertThat(reply.all("//Member/@Hierarchy")).isEqualTo(reply.all("//HierarchyInfo/@name"));
  }

  @Test
  void contentCanLeaveTheDefaultMembersOutOfTheSlicer() throws Exception {
    String statement = "SELECT FROM Sales WHERE " + LYON;
    Reply reply = client.execute(statement, Client.tag("Content", "DataOmitDefaultSlicer"));
    assertThat(reply.tags("//root/*")).containsExactly("OlapInfo", "Axes", "CellData");
    assertThat(reply.all("//Member/UName")).containsExactly(LYON);
    assertThat(
            client
                .execute(statement, Client.tag("Content", "DataIncludeDefaultSlicer"))
                .all("//Member/UName"))
        .hasSize(3);
  }

  @Test
  void propertiesThatOnlyAnalysisServicesFillsAreDeclaredAndEmpty() throws Exception {
    Reply reply =
        client.execute(
            "SELECT "
                + LYON
                + " DIMENSION PROPERTIES UNARY_OPERATOR, CUSTOM_ROLLUP ON 0 FROM Sales");
    assertThat(reply.tags("//AxisInfo[1]/HierarchyInfo/*"))
        .endsWith("DisplayInfo", "UNARY_OPERATOR", "CUSTOM_ROLLUP");
    assertThat(reply.tags("//Axis[1]//Member/*")).endsWith("DisplayInfo");
  }

  @Test
  void aPropertyIsFoundByItsUniqueName() throws Exception {
    String formula = KOELN + ".Properties(\"[Store].[Geo].[%s].[Size]\")";
    Reply reply =
        client.execute(
            "WITH MEMBER x AS %s MEMBER y AS %s SELECT {x, y} ON 0 FROM Sales"
                .formatted(formula.formatted("City"), formula.formatted("Country")));
    assertThat(reply.all("//Cell/Value")).containsExactly("1", "80");
  }

  @Test
  void anEmptyAxisOrSlicerGivesNoCells() throws Exception {
    assertThat(
            client
                .execute("SELECT {} ON 0 FROM Sales")
                .tags("//Axis[@name='Axis0']//* | //CellData/*"))
        .containsExactly("Tuples");
    Reply sliced = client.execute("SELECT " + AMOUNT + " ON 0 FROM Sales WHERE {}");
    assertThat(sliced.all("//UName[not(@name)] | //Cell")).containsExactly(AMOUNT);
  }

  @Test
  void membersHaveTheRequestedPropertiesAsDeclared() throws Exception {
    Reply reply =
        client.execute(
            """
            SELECT {%s, %s, %s} * {%s}
            DIMENSION PROPERTIES PARENT_UNIQUE_NAME, [Store].[Geo].[City].[Opening day],
              [Store].[Geo].[City].[Size], [Store].[Geo].[Country].[Size]
            ON 0 FROM Sales"""
                .formatted(ALL, DE, KOELN, Y25));
    List<String> declared = reply.tags("//AxisInfo[1]/HierarchyInfo[1]/*");
    assertThat(declared)
        .hasSize(9)
        .doesNotHaveDuplicates()
        .startsWith("UName", "Caption", "LName", "LNum", "DisplayInfo", "PARENT_UNIQUE_NAME");
    assertThat(reply.tags("//AxisInfo[1]/HierarchyInfo[2]/*")).isEqualTo(declared.subList(0, 6));
    assertThat(reply.one("//HierarchyInfo/Size/@name")).isEqualTo("[Store].[Geo].[City].[Size]");
    String member = "//Axis[1]/Tuples/Tuple[%d]/Member[1]/*";
    assertThat(reply.tags(member.formatted(1))).isEqualTo(declared.subList(0, 5));
    assertThat(reply.all(member.formatted(2)))
        .containsExactly(
            DE, "Germany", "[Store].[Geo].[Country]", "1", Integer.toString(0x10002), ALL, "80");
    assertThat(reply.tags(member.formatted(3))).isEqualTo(declared.subList(0, 8));
    assertThat(reply.all(member.formatted(3))).endsWith(DE, "Monday", "1");
  }

  @Test
  void cellsHaveTheRequestedPropertiesAsDeclared() throws Exception {
    Reply reply =
        client.execute(
            """
            WITH MEMBER [Measures].[Note] AS '"<b> & c"', FORMAT_STRING = '0.0'
            SELECT [Measures].[Note] ON 0 FROM Sales
            CELL PROPERTIES VALUE, FORMAT_STRING, BACK_COLOR, CELL_ORDINAL""");
    assertThat(reply.tags("//CellInfo/*"))
        .containsExactly("Value", "FormatString", "BackColor", "CellOrdinal");
    assertThat(reply.all("//Cell/*")).containsExactly("<b> & c", "0.0");
    assertThat(reply.one("//Cell/Value/@*")).isEqualTo("xsd:string");
  }

  @Test
  void aCellInErrorSparesTheOthers() throws Exception {
    Reply reply =
        client.execute(
            """
            WITH MEMBER [Measures].[Bad] AS IIf(1 = 1, "text", 2) * 2
            SELECT {[Measures].[Bad], [Measures].[Amount]} ON 0 FROM Sales WHERE %s"""
                .formatted(LYON));
    assertThat(reply.one("//Cell[1]/Value/Error/Description")).contains("number");
    assertThat(reply.one("//Cell[2]/Value")).isEqualTo("30");
  }

  @Test
  void everyUniqueNameSelectsItsMember() throws Exception {
    Reply all =
        client.execute(
            "SELECT NON EMPTY [Store].[Geo].[City].Members ON 0 FROM Sales WHERE " + Y25);
    assertThat(all.all("//Axis[1]//Caption"))
        .containsExactly("Lyon", "Odd <&> \"name\"", "Ring\\u0007");
    List<String> values = new ArrayList<>();
    for (String name : all.all("//Axis[1]//UName")) {
      values.add(
          client
              .execute("SELECT FROM Sales WHERE (" + name + ", " + Y25 + ")")
              .one("//Cell/Value"));
    }
    assertThat(values).containsExactly("20", "0.00000001", "7");
  }

  @Test
  void propertiesChooseCatalogLanguageAndContent() throws Exception {
    Reply reply =
        client.execute(
            "SELECT " + DE + " ON 0 FROM Stock",
            tag("Catalog", "Two") + tag("LocaleIdentifier", "1031") + tag("Content", "Data"));
    assertThat(reply.one("//Axis[1]//Caption")).isEqualTo("Deutschland");
    assertThat(reply.tags("//root/*")).containsExactly("OlapInfo", "Axes", "CellData");
    assertThat(client.execute("SELECT FROM Stock").fault("Client.Invalid")).contains("Stock");
  }

  @Test
  void anEmptyStatementHasAnEmptyResult() throws Exception {
    Reply reply = client.execute(" ");
    assertThat(reply.tags("//return//*")).containsExactly("root");
    assertThat(reply.text).contains("<root xmlns=\"urn:schemas-microsoft-com:xml-analysis:empty\"");
  }

  @Test
  void mistakesAreFaults() throws Exception {
    assertThat(
            client
                .execute("SELECT [Store].[Geo].[City].&[Lyom] ON 0 FROM Sales")
                .fault("Client.Invalid"))
        .contains("Lyom", "Lyon");
    assertThat(client.execute("SELECT\n{ ON 0 FROM Sales").fault("Client.Invalid")).contains("2");
    assertThat(
            client
                .execute("SELECT FROM Sales", tag("AxisFormat", "ClusterFormat"))
                .fault("Client.Unsupported"))
        .contains("AxisFormat=ClusterFormat");
    assertThat(client.execute("SELECT FROM Sales", tag("Timeout", "soon")).fault("Client.Invalid"))
        .contains("Timeout", "soon");
  }

  @Test
  void aFailureWhileWritingNeverLooksLikeAnAnswer() throws Exception {
    String query =
        "SELECT {%s} ON 0, {%s} ON 1 FROM Sales"
            .formatted(
                String.join(",", Collections.nCopies(60, LYON)),
                String.join(",", Collections.nCopies(60, Y25)));
    try (Client early = new Client(failingAtCell(1));
        Client late = new Client(failingAtCell(3000))) {
      assertThat(early.execute(query).fault("Server.Store")).isEqualTo("The store has gone.");
      assertThatThrownBy(() -> late.execute(query)).isInstanceOf(IOException.class);
    }
    assertThat(client.execute(query).all("//Cell/Value")).hasSize(3600).containsOnly("20");
  }

  private OlapDataSource failingAtCell(int ordinal) {
    return Sources.hooked(
        OlapDataSource.class,
        source,
        (method, arguments) -> {
          if (method.equals("getCell") && arguments[0].equals(ordinal)) {
            throw new IllegalStateException(new OlapException("The store has gone.", "58000"));
          }
        });
  }

  @Test
  void aDateHasTheTypeOfXmlSchema() throws Exception {
    Reply reply =
        client.execute("WITH MEMBER x AS DateSerial(2024, 12, 29) SELECT x ON 0 FROM Sales");
    assertThat(reply.one("//Cell/Value")).isEqualTo("2024-12-29T00:00:00");
    assertThat(reply.one("//Cell/Value/@*")).isEqualTo("xsd:dateTime");
  }
}
