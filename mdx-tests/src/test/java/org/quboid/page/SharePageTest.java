package org.quboid.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.page.SampleSums.byYear;
import static org.quboid.page.SampleSums.count;
import static org.quboid.page.SampleSums.row;
import static org.quboid.page.SampleSums.shown;
import static org.quboid.page.SampleSums.sum;

import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SharePageTest {
  @RegisterExtension static final Site SITE = Site.sample();

  /** A link as a user stored it. It must open in every later release, so it is never edited. */
  private static final String VERSION_1 =
      """
      {"version":1,"catalog":"Quboid","cube":"Asylum","locale":"en","tab":"pivot","pivot":{
       "rows":[{"level":"[Citizenship].[Geography].[Continent]","expanded":["[Citizenship].[Geography].[Continent].&[Asia]"],
                "top":{"count":1,"measure":"[Measures].[Applications]"}}],
       "columns":[{"level":"[Time].[Calendar].[Year]"}],
       "filters":[{"level":"[Sex].[Sexes].[Sex]","filter":{"exclude":true,"members":[
         {"uniqueName":"[Sex].[Sexes].[Sex].&[M]","caption":"Male","level":"[Sex].[Sexes].[Sex]"}]}}],
       "measures":["[Measures].[Applications]"],"measuresOn":"columns",
       "sort":{"members":["[Time].[Calendar].[Year].&[2014]"],"measure":"[Measures].[Applications]","descending":true},
       "totals":true,"hideEmpty":true,"display":"table"},
       "level":"[Sex].[Sexes].[Sex]","language":"cql","mdx":"SELECT FROM Asylum","cql":"ROLLUP(Asylum, Time, Year);"}""";

  @Test
  void theAddressHoldsTheViewAndTheBrowserGoesBack() {
    Visit visit = SITE.visit().click("Expand Asia").sortBy("2014");
    assertThat(SITE.visit(visit.page.url(), options -> {}).table())
        .isEqualTo(visit.table())
        .contains(row("Syria"));
    visit.page.goBack();
    visit.page.goBack();
    assertThat(visit.settle().table()).isEqualTo(PivotPageTest.FIRST);

    visit.tab("Query").write("SELECT [Sex].[Female] ON 0 FROM [Asylum]").click("Run");
    assertThat(SITE.visit(visit.page.url(), options -> {}).table())
        .containsExactly("Female", shown(sum("Female")));
  }

  @Test
  void aLinkOfVersion1OpensWhole() {
    Visit visit = follow(VERSION_1);
    assertThat(visit.table())
        .containsSequence(
            "Asia" + byYear(year -> sum("Asia", "Female", year)),
            "Syria" + byYear(year -> sum("Syria", "Female", year)))
        .endsWith("Total" + byYear(year -> sum("Asia", "Female", year)));
    assertThat(visit.tab("Explorer").text("[aria-label=Members] h2")).isEqualTo("Sex");
    assertThat(visit.tab("Query").text(".CodeMirror-line"))
        .isEqualTo("ROLLUP(Asylum, Time, Year);");
    assertThat(visit.tab("MDX").table()).endsWith(shown(sum()));
  }

  @Test
  void aLinkThatDoesNotFitSaysWhy() {
    assertThat(follow(VERSION_1.substring(0, 200)).text(".notice")).contains("damaged");
    assertThat(follow(VERSION_1.replace("\"version\":1", "\"version\":99")).text(".notice"))
        .contains("version 99");
    assertThat(follow(VERSION_1.replace("&[M]", "&[M]}) ON 0 FROM [Asylum] --")).text(".failure"))
        .contains("damaged");
    assertThat(follow(VERSION_1.replace("&[M]", "&[X]")).text(".failure")).contains("[X]");

    Visit renamed = follow(VERSION_1.replace("[Sexes]", "[Genders]")).shot("unfit-link");
    assertThat(renamed.text(".failure")).contains("no level [Sex].[Genders].[Sex]");
    assertThat(renamed.click("Start again").table()).isEqualTo(PivotPageTest.FIRST);

    Visit gone = follow(VERSION_1.replace("\"Asylum\"", "\"Asylun\""));
    assertThat(gone.text(".failure")).contains("There is no cube \"Asylun\"");
    assertThat(gone.click("Open the first cube").table()).isEqualTo(PivotPageTest.FIRST);
  }

  @Test
  void exportsHaveTheNumbersOnScreen() throws IOException {
    Visit visit = SITE.visit();
    assertThat(Files.readString(visit.export("CSV")))
        .startsWith("\uFEFFCitizenship,2013,2014,All\nAfrica,14097,26436,40533\n");
    try (ReadableWorkbook book =
        new ReadableWorkbook(visit.export("Excel workbook (XLSX)").toFile())) {
      Row asia = book.getFirstSheet().read().get(2);
      assertThat(asia.getCellText(0)).isEqualTo("Asia");
      assertThat(asia.getCellAsNumber(2).orElseThrow()).isEqualByComparingTo("104602");
    }
  }

  @Test
  void aPanelTellsEachClientThisServersAddress() {
    Visit visit = SITE.visit().click("Connect").shot("connect");
    assertThat(visit.text("dialog pre")).isEqualTo(SITE.address() + "xmla");
    String url = "jdbc:xmla:Server=" + SITE.address() + "xmla;Catalog=Quboid";
    assertThat(visit.tab("Saiku").text("dialog pre")).contains("location=" + url);
    assertThat(visit.tab("Java").text("dialog pre")).contains(url, "FROM [Asylum]");
    assertThat(visit.tab("Python").text("dialog pre")).contains(SITE.address() + "api/query");
  }

  @Test
  void theKeyboardAloneMakesAndReadsAPivot() {
    Visit visit = SITE.visit();
    tabTo(visit, "Add Sex to").press("Enter", "ArrowDown", "ArrowDown", "Enter");
    visit.press("m", "a", "l", "e", "Tab", "Space");
    tabTo(visit, "Apply").press("Enter");
    assertThat(visit.table()).endsWith("Total" + byYear(year -> sum("Male", year)));

    tabTo(visit, "Result").press("ArrowLeft", "ArrowDown", "Enter");
    assertThat(visit.table()).contains("Syria" + byYear(year -> sum("Syria", "Male", year)));
    visit.press("ArrowRight", "Enter");
    assertThat(visit.text("dialog [role=status]"))
        .isEqualTo(count("Asia", "2013", "Male") + " observations");
    visit.press("Escape", "ArrowUp", "ArrowUp", "Enter").shot("keyboard");
    assertThat(visit.table().get(1)).startsWith("Asia|");
  }

  @Test
  void everyViewFitsANarrowWindow() {
    Visit visit = SITE.visit(SITE.address(), options -> options.setViewportSize(390, 844));
    assertThat(visit.table()).isEqualTo(PivotPageTest.FIRST);
    for (String tab : List.of("Explorer", "Query", "Pivot")) {
      assertThat(
              visit
                  .tab(tab)
                  .shot("narrow-" + tab)
                  .page
                  .evaluate("document.documentElement.scrollWidth"))
          .as(tab)
          .isEqualTo(390);
    }
    visit.page.getByText("Fields").click();
    assertThat(visit.click("Sex").table())
        .anyMatch(row -> row.startsWith("Africa|Female|" + shown(sum("Africa", "Female", "2013"))));
  }

  @Test
  void darkFollowsTheSystemUntilItIsChosen() {
    Visit visit =
        SITE.visit(SITE.address(), options -> options.setColorScheme(ColorScheme.DARK))
            .click("Expand Asia")
            .shot("dark");
    String background = "getComputedStyle(document.body).backgroundColor";
    assertThat(visit.page.evaluate(background)).isEqualTo("rgb(22, 27, 37)");
    assertThat(visit.tab("Heat map").chart("chart.textStyle.color")).isEqualTo("\"#e4e8f0\"");
    visit.shot("dark-heat").tab("Query").shot("dark-query").click("Dark").page.reload();
    assertThat(visit.settle().page.evaluate(background)).isEqualTo("rgb(255, 255, 255)");
  }

  @Test
  void labelsAndNumbersFollowTheLanguage() {
    Visit visit = SITE.visit(SITE.address(), options -> options.setLocale("de-DE"));
    assertThat(visit.table()).contains("Asien|59.491|104.602|164.093");
    visit.click("Expand Asien").select("Language of labels", "English");
    assertThat(visit.table()).contains(row("Syria"));
    assertThat(visit.select("Language of labels", "français").text(".fields"))
        .contains("Nationalité");
  }

  private static Visit follow(String view) {
    return SITE.visit(
        SITE.address() + "#" + URLEncoder.encode(view, UTF_8).replace("+", "%20"), options -> {});
  }

  private static Visit tabTo(Visit visit, String name) {
    for (int stop = 0; stop < 100; stop++) {
      visit.page.keyboard().press("Tab");
      if (name.equals(
          visit.page.evaluate(
              "document.activeElement.ariaLabel ?? document.activeElement.textContent"))) {
        return visit;
      }
    }
    throw new AssertionError("The Tab key does not reach " + name + ".");
  }
}
