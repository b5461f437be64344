package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.server.Client.tag;

import org.junit.jupiter.api.Test;

class TablesTest extends ShopFixture {
  private static final String FIELDS = "//*[@name='row']/*/*/@*[name()='sql:field']";

  private Reply flat(String statement) throws Exception {
    return client.execute(statement, tag("Format", "Tabular"));
  }

  @Test
  void aRowHasItsMembersWithTheirAncestorsAndThenItsCells() throws Exception {
    Reply reply =
        flat(
            "SELECT {Amount} * {Time.[2024], Time.[2025]} ON 0, {"
                + FR
                + ", "
                + LYON
                + ", "
                + ULM
                + "} ON 1 FROM Sales");
    assertThat(reply.all(FIELDS))
        .containsExactly(
            "[Store].[Geo].[Country].[MEMBER_CAPTION]",
            "[Store].[Geo].[City].[MEMBER_CAPTION]",
            "[Measures].[Amount].[Time].[Calendar].[Year].&[2024]",
            "[Measures].[Amount].[Time].[Calendar].[Year].&[2025]");
    assertThat(reply.all("//row[1]/*")).containsExactly("France", "10", "27.00000001");
    assertThat(reply.all("//row[2]/*")).containsExactly("France", "Lyon", "10", "20");
    assertThat(reply.all("//row[3]/*")).containsExactly("Germany", "Ulm");
    assertThat(reply.tags("//row[3]/*[1]"))
        .containsExactly(
            "_x005B_Store_x005D_._x005B_Geo_x005D_._x005B_Country_x005D_._x005B_MEMBER_CAPTION_x005D_");
  }

  @Test
  void laterAxesAreOuterRows() throws Exception {
    Reply reply =
        flat(
            "SELECT Amount ON 0, {"
                + LYON
                + ", "
                + ULM
                + "} PROPERTIES MEMBER_KEY ON 1, Time.Year.Members ON 2 FROM Sales");
    assertThat(reply.all("//row"))
        .containsExactly("2024FRLyon10", "2024DEUlm", "2025FRLyon20", "2025DEUlm");
  }

  @Test
  void withoutAxesThereIsOneCell() throws Exception {
    Reply reply = flat("SELECT FROM Sales WHERE (" + LYON + ", Observations)");
    assertThat(reply.all(FIELDS)).containsExactly("[Measures].[Observations]");
    assertThat(reply.all("//row")).containsExactly("2");
  }

  @Test
  void aDrillThroughListsTheObservations() throws Exception {
    Reply reply =
        client.execute(
            "DRILLTHROUGH MAXROWS 9 SELECT FROM Sales WHERE " + LYON + " RETURN Time.Year, Amount");
    assertThat(reply.all("//row")).containsExactlyInAnyOrder("202410", "202520");
    assertThat(reply.all("//*[@name='row']/*/*/@type")).containsExactly("xsd:string", "xsd:double");
  }

  @Test
  void aRangeLimitsTheCells() throws Exception {
    Reply reply =
        client.execute(
            "SELECT {Amount, Observations, Amount} ON 0 FROM Sales",
            tag("BeginRange", "1") + tag("EndRange", "1"));
    assertThat(reply.all("//Cell/@CellOrdinal")).containsExactly("1");
  }
}
