package org.quboid.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shared;
import org.quboid.testing.Shop;

/** Made-up labels that would be markup, formulas or MDX if they were taken for more than text. */
class AwkwardLabelsPageTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>{a|b}";
  private static final String FORMULA = "=1+1";

  @RegisterExtension
  static final Site SITE =
      new Site(
          () ->
              Site.url(
                      Files.writeString(
                          Shared.project("mdx-tests/target/labels.ttl"),
                          Cubes.PREFIXES
                              + Shop.SALES
                                  .replace("\"France\"@en", "\"" + MARKUP + "\"@en")
                                  .replace("\"Germany\"@en", "\"" + FORMULA + "\"@en")
                                  .replace(":FR", "<http://example.org/F%5D%7D'R>")
                              + """
          :Sales rdfs:label "<b>Sales</b>" .
          :Void qb:structure [ qb:component [ qb4o:level :city ], [ qb:measure :amount ; qb4o:aggregateFunction qb4o:Sum ] ] .
          """))
                  + ";Engine=columns");

  @Test
  void labelsStayTextInEveryView() {
    Visit visit = SITE.visit().click("Expand " + MARKUP);
    assertThat(visit.table())
        .contains(MARKUP + "|11|100|111", "Lyon|11||11", FORMULA + "|1,000||1,000");
    assertThat(visit.page.title()).startsWith("<b>Sales</b>");
    visit.click("Collapse " + MARKUP, "Filter country").tick(MARKUP).click("Apply").tab("Heat map");
    assertThat(visit.chart("chart.yAxis[0].data")).contains(MARKUP);
    visit.page.locator(".canvas").hover(new Locator.HoverOptions().setPosition(400, 100));
    assertThat(visit.text(".tip")).startsWith(MARKUP);
    for (String tab : List.of("Pivot", "Explorer", "Query")) {
      assertThat(visit.tab(tab).text("main")).contains(MARKUP);
      assertThat(visit.page.locator("main img, b").count()).isZero();
    }
  }

  @Test
  void noLabelIsExportedAsAFormula() throws IOException {
    Visit visit = SITE.visit();
    assertThat(Files.readString(visit.export("CSV"))).contains("'=1+1,1000");
    try (ReadableWorkbook book =
        new ReadableWorkbook(visit.export("Excel workbook (XLSX)").toFile())) {
      List<Cell> labels = book.getFirstSheet().read().stream().map(row -> row.getCell(0)).toList();
      assertThat(labels).extracting(Cell::getText).contains(FORMULA, MARKUP);
      assertThat(labels).extracting(Cell::getType).containsOnly(CellType.STRING);
    }
  }

  @Test
  void thePolicyStopsAScriptInThePage() {
    Visit visit = SITE.visit();
    visit.page.evaluate(
        "document.body.append(Object.assign(document.createElement('script'), {text: 'document.title = 1'}))");
    assertThat(visit.settle().page.title()).isNotEqualTo("1");
    assertThat(visit.complaints).singleElement().asString().contains("Content Security Policy");
    visit.complaints.clear();
  }

  @Test
  void aSnapshotIsExplainedInSql() {
    assertThat(SITE.visit().click("Open as MDX").text(".steps"))
        .contains("SQL", "GROUP BY")
        .doesNotContain("SPARQL");
  }

  @Test
  void nothingToShowIsSaid() {
    Visit visit = SITE.visit().tick("amount");
    assertThat(visit.text(".work .state")).isEqualTo("Tick a measure to see numbers.");
    assertThat(visit.select("Cube", "Void").shot("empty").text(".outcome"))
        .startsWith("No observations");
  }
}
