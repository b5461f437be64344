package org.quboid.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.page.SampleSums.count;
import static org.quboid.page.SampleSums.row;
import static org.quboid.page.SampleSums.shown;
import static org.quboid.page.SampleSums.sum;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.quboid.testing.Shared;

class QueryPageTest {
  @RegisterExtension static final Site SITE = Site.sample();

  @Test
  void aPivotOpensAsMdxBesideItsAlgebraAndSparql() {
    Visit visit = SITE.visit().click("Expand Africa", "Open as MDX").shot("query");
    assertThat(visit.text(".CodeMirror-code")).contains("DrilldownMember", "&[Africa]");
    assertThat(visit.table()).contains(row("Eritrea"), row("Total").replace("Total", "All"));
    assertThat(visit.page.locator(".steps summary").allTextContents())
        .containsSubsequence(
            "Algebra", "Simplified algebra", "Subcube", "Naive SPARQL", "Optimized SPARQL");
    assertThat(step(visit, "Naive SPARQL")).contains("memberOf");
    assertThat(step(visit, "Optimized SPARQL")).contains("SELECT").doesNotContain("memberOf");
    assertThat(visit.text(".timings")).matches("[0-9.]+ ms in the server, [0-9]+ ms in all.*");
    assertThat(visit.page.locator(".steps h3").first().textContent())
        .matches("Subcube 1 of \\d+: [0-9.]+ ms, cells: \\d+");
  }

  @Test
  void cqlRunsAndEachLanguageKeepsItsText() throws IOException {
    Visit visit =
        SITE.visit().tab("Query").write("SELECT [Sex].Members ON 0 FROM [Asylum]").tab("CQL");
    assertThat(visit.table()).contains("2013|Asia|59,491");
    visit
        .write(Files.readString(Shared.project("conf/examples/africa-to-france.cql")))
        .click("Run")
        .shot("cql");
    assertThat(visit.table())
        .contains("2013|Nigeria|Female|" + shown(sum("Nigeria", "to France", "2013", "Female")));
    assertThat(visit.tab("MDX").table())
        .containsExactly(
            "All|Female|Male",
            shown(sum()) + "|" + shown(sum("Female")) + "|" + shown(sum("Male")));
  }

  @Test
  void whatWasJustTypedOutlastsAnotherTab() {
    Visit visit = SITE.visit().tab("Query");
    visit.page.evaluate(
        """
        () => {
          const editor = document.querySelector(".CodeMirror").CodeMirror;
          editor.focus();
          editor.setValue("SELECT FROM [Asylum]");
          const tab = document.querySelector("#tab-explorer");
          tab.focus();
          tab.click();
        }""");
    assertThat(visit.settle().tab("Query").table()).endsWith(shown(sum()));
  }

  @Test
  void namesAreCompletedDownToMembers() {
    Visit visit = SITE.visit().tab("Query").write("SELECT [Citizenship].[Geography].[Cou");
    complete(visit, "[Citizenship].[Geography].[Country]");
    visit.page.keyboard().type(".[syr");
    hint(visit, "Syria").waitFor();
    visit.shot("completion");
    visit.press("Enter");
    visit.page.keyboard().insertText(" ON 0 FROM Asy");
    complete(visit, "[Asylum]");
    assertThat(visit.press("Control+Enter").table()).containsExactly("Syria", shown(sum("Syria")));

    complete(visit.write("SELECT TopCo"), "TopCount");
    complete(visit.tab("CQL").write("ROLLUP(Asylum, Citizenship, Cont"), "Continent");
    assertThat(visit.text(".CodeMirror-line")).isEqualTo("ROLLUP(Asylum, Citizenship, Continent");
  }

  @Test
  void aMistakeIsMarkedWhereItIsUntilTheTextChanges() {
    Visit visit =
        SITE.visit()
            .tab("Query")
            .write("SELECT [Sex].Members ON 0,\n  [Agge].Members ON 1 FROM [Asylum]")
            .click("Run")
            .shot("mistake");
    assertThat(String.join("", visit.page.locator(".mistake").allTextContents()))
        .startsWith("[Agge]");
    assertThat(visit.text(".mistake-note")).contains("Did you mean [Age]");
    assertThat(visit.text(".failure")).contains("Line 2, column 3");
    assertThat(visit.write("SELECT {} ON 0 FROM [Asylum]").page.locator(".mistake").count())
        .isZero();
    assertThat(visit.click("Run").text(".outcome")).isEqualTo("The result has no cells.");

    visit.tab("CQL").write("$a := ROLLUP(Asylum, Time, Yaer);").click("Run");
    assertThat(visit.text(".mistake")).isEqualTo("Yaer");
  }

  @Test
  void theExplorerShowsStructureMembersAndFindings() {
    Visit visit = SITE.visit().tab("Explorer");
    assertThat(visit.find(AriaRole.LIST, "Calendar").locator(".node").allTextContents())
        .containsExactly("Month24 members", "Year2 members", "All");
    visit.find(AriaRole.LIST, "Geography").first().getByText("Country").click();
    visit.settle().shot("explorer").search("syria");
    assertThat(visit.page.locator(".listing tbody tr > *").allTextContents())
        .containsExactly("Syria", "Asia", "SY", "Syria", "http://example.org/asylum/member/SY");
    assertThat(visit.search("nowhere").text("[aria-label=Members] .state"))
        .isEqualTo("No member matches.");
    assertThat(visit.click("Check the data").text(".findings [role=status]"))
        .endsWith("in " + shown(count()) + " observations.");
  }

  private static String step(Visit visit, String title) {
    return visit
        .page
        .locator(".steps details", new Page.LocatorOptions().setHasText(title))
        .first()
        .textContent();
  }

  private static Locator hint(Visit visit, String text) {
    return visit
        .page
        .locator(".CodeMirror-hint", new Page.LocatorOptions().setHasText(text))
        .first();
  }

  private static void complete(Visit visit, String text) {
    hint(visit.press("Control+Space"), text).click();
    visit.page.locator(".CodeMirror-focused").waitFor();
    visit.settle();
  }
}
