package org.quboid.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.page.SampleSums.byYear;
import static org.quboid.page.SampleSums.count;
import static org.quboid.page.SampleSums.ranked;
import static org.quboid.page.SampleSums.row;
import static org.quboid.page.SampleSums.shown;
import static org.quboid.page.SampleSums.sum;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PivotPageTest {
  @RegisterExtension static final Site SITE = Site.sample();
  static final List<String> FIRST =
      List.of(
          "Citizenship: Continent|2013|2014|Total",
          row("Africa"),
          row("Asia"),
          row("Europe"),
          row("Total"));

  @Test
  void itOpensWithATableAndTheFields() {
    Visit visit = SITE.visit().shot("first");
    assertThat(visit.table()).isEqualTo(FIRST);
    assertThat(visit.text(".fields"))
        .contains("Applications", "Month", "Government type", "Age group");
  }

  @Test
  void aClickAddsAFieldWithSubtotalsAndAnotherTakesItOut() {
    Visit visit = SITE.visit().click("Sex").shot("nested");
    assertThat(visit.table())
        .hasSize(11)
        .containsSequence(row("Asia", "Female"), row("Asia", "Male"), row("Asia", "Total"))
        .endsWith(row("Total", "Total"));
    assertThat(visit.click("Sex").table()).isEqualTo(FIRST);
  }

  @Test
  void fieldsAreDraggedIntoZonesBeforeOthersAndOut() {
    Visit visit = SITE.visit();
    visit
        .find(AriaRole.BUTTON, "Sex")
        .dragTo(visit.find(AriaRole.BUTTON, "Filter Citizenship: Continent"));
    assertThat(visit.settle().table()).contains(row("Female", "Asia"), row("Male", "Total"));

    visit
        .find(AriaRole.BUTTON, "Filter Citizenship: Continent")
        .dragTo(visit.page.locator(".fields h3").first());
    assertThat(visit.settle().table()).endsWith(row("Female"), row("Male"), row("Total"));

    visit
        .find(AriaRole.BUTTON, "Filter Sex")
        .dragTo(visit.find(AriaRole.GROUP, "Columns").locator(".label"));
    assertThat(visit.settle().table())
        .contains("Measure|Female|Male|Total|Female|Male|Total|Total");
    assertThat(visit.table().get(2))
        .startsWith("Applications|" + shown(sum("2013", "Female")) + "|");

    visit
        .find(AriaRole.BUTTON, "Destination: Country")
        .first()
        .dragTo(visit.find(AriaRole.GROUP, "Filters"));
    visit.settle().tick("Italy").click("Apply");
    assertThat(visit.table().get(2)).endsWith("|" + shown(sum("to Italy")));
  }

  @Test
  void membersExpandAndCollapseOnBothAxes() {
    Visit visit = SITE.visit().click("Expand Asia");
    assertThat(visit.table())
        .containsSequence(row("Asia"), row("Afghanistan"))
        .contains(row("Syria"), row("Total"));
    visit.click("Expand 2013").shot("expanded");
    assertThat(visit.table().get(1))
        .startsWith(
            "Africa|"
                + shown(sum("Africa", "2013"))
                + "|"
                + shown(sum("Africa", "January 2013"))
                + "|");
    assertThat(visit.click("Collapse 2013", "Collapse Asia").table()).isEqualTo(FIRST);
  }

  @Test
  void aFilterKeepsOrLeavesOutMembersAndTotalsFollow() {
    Visit visit =
        SITE.visit()
            .click("Filter Citizenship: Continent")
            .select("Level", "Country")
            .search("SYR");
    assertThat(visit.page.locator(".member-list .choice").allTextContents())
        .containsExactly("Syria");
    visit.tick("Syria").search("").shot("filter").click("Apply");
    assertThat(visit.table())
        .containsExactly(
            FIRST.get(0),
            "Asia" + byYear(year -> sum("Syria", year)),
            "Total" + byYear(year -> sum("Syria", year)));

    visit
        .click("Filter Citizenship: Continent")
        .click(AriaRole.RADIO, "Leave these out")
        .click("Apply");
    assertThat(visit.table())
        .contains(row("Africa"), "Total" + byYear(year -> sum(year) - sum("Syria", year)));
    assertThat(visit.text(".zones")).contains("not Syria");
  }

  @Test
  void aColumnSortsEachLevelWithinItsParent() {
    Visit visit = SITE.visit().click("Expand Africa").sortBy("2013");
    List<String> expected =
        new ArrayList<>(
            List.of(
                FIRST.get(0).replace("2013", "2013↓"), row("Asia"), row("Europe"), row("Africa")));
    ranked("Africa", "2013").forEach(country -> expected.add(row(country)));
    expected.add(row("Total"));
    assertThat(visit.table()).isEqualTo(expected);

    visit.click("Collapse Africa").sortBy("2013");
    assertThat(visit.table()).endsWith(row("Africa"), row("Europe"), row("Asia"), row("Total"));
    assertThat(visit.sortBy("2013").table()).isEqualTo(FIRST);

    visit.click("Sex").sortBy("Total");
    assertThat(sum("Asia", "Male")).isGreaterThan(sum("Asia", "Female"));
    assertThat(visit.table().subList(1, 4))
        .containsExactly(row("Asia", "Male"), row("Asia", "Female"), row("Asia", "Total"));
  }

  @Test
  void theTopFewAreTakenAfterTheFiltersAndTotalled() {
    Visit visit = SITE.visit();
    visit.find(AriaRole.BUTTON, "Citizenship: Country").first().click();
    visit
        .settle()
        .click("Filter Citizenship: Country")
        .tick("Syria")
        .click(AriaRole.RADIO, "Leave these out")
        .click("Apply")
        .top(2);
    List<String> top =
        ranked("Total", "Total").stream()
            .filter(country -> !country.equals("Syria"))
            .limit(2)
            .toList();
    assertThat(visit.table())
        .containsExactly(
            "Citizenship: Country|2013|2014|Total",
            row(top.get(0)),
            row(top.get(1)),
            "Total" + byYear(year -> sum(top.get(0), year) + sum(top.get(1), year)));

    visit.open(shown(sum(top.get(0), "2014") + sum(top.get(1), "2014")));
    assertThat(visit.text("dialog [role=status]"))
        .isEqualTo(count(top.get(0), "2014") + count(top.get(1), "2014") + " observations");
  }

  @Test
  void totalsAxesAndMeasuresChangeAndAreUndone() {
    Visit visit = SITE.visit().tick("Totals");
    assertThat(visit.table())
        .endsWith("Europe|" + shown(sum("Europe", "2013")) + "|" + shown(sum("Europe", "2014")));
    assertThat(visit.click("Swap axes").table())
        .startsWith("Year|Africa|Asia|Europe", "2013|14,097|59,491|23,050");
    visit.tick("Observations").shot("measures");
    assertThat(visit.table())
        .contains(
            "2013|Observations|"
                + Stream.of("Africa", "Asia", "Europe")
                    .map(continent -> shown(count(continent, "2013")))
                    .collect(joining("|")));

    List<String> last = visit.table();
    assertThat(visit.click("Undo", "Undo").press("Control+z").table()).isEqualTo(FIRST);
    assertThat(visit.find(AriaRole.BUTTON, "Undo").isDisabled()).isTrue();
    assertThat(visit.click("Redo", "Redo").press("Control+y").table()).isEqualTo(last);
  }

  @Test
  void emptyRowsAreHiddenUnlessAskedFor() {
    Visit visit = SITE.visit();
    visit.find(AriaRole.BUTTON, "Citizenship: Country").first().click();
    visit.find(AriaRole.BUTTON, "Add Destination: Country to").first().click();
    visit.click(AriaRole.MENUITEM, "Filters").tick("Italy").click("Apply");
    List<String> absent =
        ranked("Total", "Total").stream()
            .filter(country -> sum(country, "to Italy") == 0)
            .map(country -> country + "|||")
            .toList();
    assertThat(visit.table()).doesNotContainAnyElementsOf(absent);
    assertThat(visit.tick("Hide empty").table()).containsAll(absent);
  }

  @Test
  void aCellOpensItsObservations() {
    Visit visit =
        SITE.visit()
            .click("Expand Africa", "Expand 2013")
            .open(shown(sum("Eritrea", "January 2013")))
            .shot("observations");
    List<String> rows = visit.table().subList(1, visit.table().size());
    assertThat(visit.text("dialog h2")).isEqualTo("Observations: Eritrea, January 2013");
    assertThat(visit.table().get(0))
        .startsWith("Applications|Year|Month|Citizenship Continent|Citizenship Country|");
    assertThat(rows)
        .hasSize((int) count("Eritrea", "January 2013"))
        .allMatch(row -> row.contains("|January 2013|Africa|Eritrea|"));
    assertThat(rows.stream().mapToLong(row -> Long.parseLong(row.replaceFirst("\\|.*", ""))).sum())
        .isEqualTo(138);
    visit.page.locator("dialog .grid").focus();
    assertThat(visit.press("End").text("dialog .active"))
        .startsWith("http://example.org/asylum/observation/");
  }

  @Test
  void cellsStayUnderTheirHeadingsAsAWideTableScrolls() {
    Visit visit = SITE.visit().click("Month");
    for (int left : List.of(300, 900, 1000, 2600, 1700, 100, 3000)) {
      visit.page.locator(".grid").evaluate("(grid, left) => grid.scrollLeft = left", left);
      List<String> table = visit.settle().table();
      List<String> months = List.of(table.get(0).split("\\|", -1));
      assertThat(months).hasSize(visit.page.locator("col").count() - 2);
      assertThat(table.get(2))
          .isEqualTo(
              months.stream()
                  .skip(1)
                  .map(month -> shown(sum("Asia", month)))
                  .collect(joining("|", "Asia|", "")));
    }
  }

  @Test
  void headingsThatFillTheWindowScrollAway() {
    Visit visit =
        SITE.visit(SITE.address(), options -> options.setViewportSize(820, 768))
            .click("Sex", "Age", "Application type");
    visit.page.locator(".grid").focus();
    visit.press("Control+End").page.locator(".grid .active").click();
    assertThat(visit.settle().text("dialog h2")).isEqualTo("Observations: all");
  }

  @Test
  void chartsDrawTheSameNumbersWithoutTotals() {
    Visit visit = SITE.visit().tab("Bar");
    String series =
        "[[\"Africa\",[14097,26436]],[\"Asia\",[59491,104602]],[\"Europe\",[23050,25577]]]";
    assertThat(visit.chart("chart.series.map(line => [line.name, line.data])")).isEqualTo(series);
    assertThat(visit.chart("[chart.series[0].type, chart.xAxis[0].data]"))
        .isEqualTo("[\"bar\",[\"2013\",\"2014\"]]");
    visit.shot("bar");

    visit.tab("Heat map");
    assertThat(visit.chart("chart.series[0].data"))
        .startsWith("[[0,0,14097],[1,0,26436],[0,1,59491]");
    visit.page.locator(".canvas").hover(new Locator.HoverOptions().setPosition(200, 60));
    assertThat(visit.text(".tip")).isEqualTo("Africa, 2013" + "14,097");

    visit.click("Month").tab("Line");
    assertThat(
            visit.chart(
                "[chart.series[0].type, chart.series[1].data.length, chart.series[1].data[2]]"))
        .isEqualTo("[\"line\",24," + sum("Asia", "March 2013") + "]");
    visit.shot("line");
  }
}
