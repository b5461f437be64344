package org.quboid.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.text.NumberFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.quboid.testing.Shared;

/** The numbers are those of the cube's expected.json. */
class WorldBankPageTest {
  @RegisterExtension static final Site SITE = new Site(() -> Site.url(Shared.path("cubes/wbld")));

  @Test
  void itOpensWithATableAndTheWarningThatChangesItsTotal() {
    Visit visit = SITE.visit().shot("wbld");
    assertThat(visit.table().get(0)).contains("|1988|1989|");
    assertThat(visit.text(".warnings")).contains("544");
    visit.page.locator(".grid").focus();
    assertThat(visit.press("Control+End").table())
        .last()
        .asString()
        .endsWith("|52,451,987,443,716.878|748,041,259,434,197.623");
  }

  @Test
  void regionsAreSortedCutExpandedDrawnAndExported() throws IOException {
    Visit visit = regions().sortBy("obsValue");
    List<BigDecimal> sums = values(0).sorted(Comparator.reverseOrder()).toList();
    assertThat(numbers(visit))
        .startsWith(sums.stream().map(WorldBankPageTest::shown).toArray(String[]::new));
    assertThat(Files.readString(visit.export("CSV")))
        .contains("," + sums.get(0) + "\n", ",748041259434197.62298986\n");
    try (ReadableWorkbook book =
        new ReadableWorkbook(visit.export("Excel workbook (XLSX)").toFile())) {
      assertThat(book.getFirstSheet().read().get(2).getCellAsNumber(1).orElseThrow())
          .isEqualByComparingTo(sums.get(1));
    }
    assertThat(numbers(visit.top(2)))
        .containsExactly(
            shown(sums.get(0)), shown(sums.get(1)), shown(sums.get(0).add(sums.get(1))));
    for (String kind : List.of("Bar", "Line")) {
      assertThat(Double.parseDouble(visit.tab(kind).chart("chart.series[0].data[1]")))
          .isEqualTo(sums.get(1).doubleValue());
    }
    assertThat(Double.parseDouble(visit.tab("Heat map").chart("chart.series[0].data[0][2]")))
        .isEqualTo(sums.get(0).doubleValue());

    visit.tab("Table").click("Expand North America");
    assertThat(visit.table().get(2)).startsWith("United States|");
    assertThat(SITE.visit(visit.page.url(), options -> {}).table()).isEqualTo(visit.table());
    assertThat(visit.open(shown(sums.get(0))).text("dialog [role=status]"))
        .isEqualTo("66 observations");
  }

  @Test
  void incomeGroupsAreFilteredToAYearSwappedAndOpenedAsMdx() throws IOException {
    Visit visit = regions().click("Remove Geographical regions");
    visit.find(AriaRole.BUTTON, "Income level").dragTo(visit.find(AriaRole.GROUP, "Rows"));
    visit
        .settle()
        .choose("Add Time dimension to", "Filters")
        .search("2012")
        .tick("2012")
        .click("Apply")
        .tick("Totals");
    List<String> expected = values(1).map(WorldBankPageTest::shown).toList();
    assertThat(numbers(visit)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(visit.click("Swap axes").table().get(1).split("\\|", -1)).containsAll(expected);
    assertThat(numbers(visit.click("Undo", "Open as MDX")))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(visit.text(".steps")).contains("Naive SPARQL", "Optimized SPARQL");
    assertThat(visit.tab("CQL").table())
        .startsWith("Geographical dimension|Time dimension|obsValue");
    visit.write("ROLLUP(SLICE([CM.MKT.LCAP.CD], timeDim), geoDim, region);").click("Run");
    assertThat(numbers(visit))
        .containsExactlyInAnyOrderElementsOf(values(0).map(WorldBankPageTest::shown).toList());
  }

  @Test
  void aCountryIsLeftOutAndTheKeyboardUndoesThat() throws IOException {
    Visit visit = regions().click("Expand North America");
    List<String> before = visit.table();
    visit
        .click("Filter Geographical regions")
        .select("Level", "country level")
        .search("united states")
        .tick("United States");
    visit.click(AriaRole.RADIO, "Leave these out").click("Apply");
    List<BigDecimal> sums = values(0).sorted(Comparator.reverseOrder()).toList();
    assertThat(number(visit.table(), "North America"))
        .isCloseTo(
            sums.get(0).subtract(number(before, "United States")), within(new BigDecimal("0.001")));
    assertThat(numbers(visit))
        .containsAll(sums.stream().skip(1).map(WorldBankPageTest::shown).toList());
    assertThat(visit.press("Control+z").table()).isEqualTo(before);
  }

  @Test
  void namesAreCompletedMistakesMarkedAndClientsTold() {
    Visit visit =
        SITE.visit().tab("Query").write("SELECT [geoDin].Members ON 0 FROM [CM.MKT.LCAP.CD]");
    assertThat(visit.click("Run").text(".mistake-note")).contains("Did you mean [geoDim]");
    visit
        .write("SELECT FROM [CM.")
        .press("Control+Space")
        .page
        .locator(".CodeMirror-hint")
        .first()
        .click();
    assertThat(visit.click("Run").text(".CodeMirror-line"))
        .isEqualTo("SELECT FROM [CM.MKT.LCAP.CD]");
    assertThat(visit.table()).endsWith("748,041,259,434,197.623");
    assertThat(visit.click("Connect").tab("Java").text("dialog pre"))
        .contains("FROM [CM.MKT.LCAP.CD]");
  }

  @Test
  void aQueryThatWaitsIsCancelledAndAnotherLanguageWritesItsOwnNumbers() {
    Visit visit = regions();
    visit.page.route("**/api/query", held -> {});
    visit.page.waitForRequest(
        "**/api/query", () -> visit.find(AriaRole.BUTTON, "Swap axes").click());
    visit.page.waitForRequest("**/api/cancel", () -> visit.click("Cancel"));
    assertThat(visit.text(".outcome")).contains("The query was cancelled.");

    Visit german =
        SITE.visit(visit.page.url(), options -> options.setLocale("de-DE")).click("Swap axes");
    assertThat(numbers(german)).endsWith("748.041.259.434.197,623");
    assertThat(numbers(german.select("Language of labels", "English")))
        .endsWith("748,041,259,434,197.623");
  }

  @Test
  void theExplorerShowsThreeHierarchiesAndTheOutsiders() {
    Visit visit = SITE.visit().tab("Explorer");
    assertThat(visit.page.locator(".diagram .chain").count()).isEqualTo(4);
    visit
        .page
        .locator(".diagram button", new Page.LocatorOptions().setHasText("country"))
        .first()
        .click();
    assertThat(visit.settle().search("uruguay").text(".listing tbody"))
        .contains("http://worldbank.270a.info/classification/country/UY");
    visit
        .shot("wbld-explorer")
        .click("Check the data")
        .page
        .locator(".finding")
        .last()
        .scrollIntoViewIfNeeded();
    assertThat(visit.shot("wbld-findings").text(".findings"))
        .contains("outsiders", "544", "in 2,360 observations");
  }

  @Test
  void aWideTableWorksInADarkNarrowWindow() {
    Visit visit =
        SITE.visit(
            SITE.address(),
            options -> options.setViewportSize(420, 800).setColorScheme(ColorScheme.DARK));
    assertThat(visit.page.evaluate("document.documentElement.scrollWidth")).isEqualTo(420);
    visit.page.locator(".grid").focus();
    assertThat(visit.press("Control+End").shot("wbld-narrow").text(".grid .active"))
        .isEqualTo("748,041,259,434,197.623");
  }

  private static Visit regions() {
    return SITE.visit().click("Remove Time dimension");
  }

  private static List<String> numbers(Visit visit) {
    return visit.table().stream().skip(1).map(row -> row.replaceFirst(".*\\|", "")).toList();
  }

  private static BigDecimal number(List<String> table, String member) {
    String row =
        table.stream().filter(one -> one.startsWith(member + "|")).findFirst().orElseThrow();
    return new BigDecimal(row.substring(member.length() + 1).replace(",", ""));
  }

  private static Stream<BigDecimal> values(int rollup) throws IOException {
    JsonNode values =
        new ObjectMapper()
            .readTree(Shared.path("cubes/wbld/expected.json").toFile())
            .at("/datasets/0/rollups/" + rollup + "/values");
    return values.valueStream().map(value -> new BigDecimal(value.asText()));
  }

  private static String shown(BigDecimal number) {
    return NumberFormat.getNumberInstance(Locale.US).format(number);
  }
}
