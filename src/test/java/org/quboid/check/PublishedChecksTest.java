package org.quboid.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.OlapConnection;
import org.quboid.driver.QuboidCheck;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Shared;

/** The expected figures are those of each set's SOURCE.md and expected.json. */
class PublishedChecksTest {
  @TempDir Path folder;

  private Sources sources(String name) {
    return Sources.at(folder, Shared.path("cubes/" + name));
  }

  @Test
  void theWorldBanksOutsidersAreTotals() throws Exception {
    QuboidCheck.Finding finding = sources("wbld").finding("outsiders");
    assertThat(finding.count()).hasValue(544);
    assertThat(finding.effect())
        .contains("4,853,469,764,271,500.63", "748,041,259,434,197.62", "6.49 times");
  }

  @Test
  void eurostatHasATotalOfTheSexes() throws Exception {
    assertThat(sources("estatwrap").findings())
        .anyMatch(finding -> finding.configuration().matches("(?s).*sex:\\s+total: T\n"))
        .anyMatch(finding -> finding.message().contains("EU27"));
  }

  @Test
  void northwindsThreeGapsAreNamedAndMended() throws Exception {
    Sources sources = sources("geonorthwind");
    assertThatThrownBy(() -> QuboidDataSource.open(sources("geonorthwind").url()))
        .hasMessageContainingAll("no qb:dataSet", "ID>", "qb4solap/cubes#memberOf");
    QuboidCheck.Report report = sources.report();
    assertThat(report.connects()).isFalse();
    assertThat(report.oddities())
        .extracting(QuboidCheck.Finding::code)
        .contains("no-data-set", "other-properties", "other-vocabulary");
    for (QuboidCheck.Finding gap : report.oddities()) {
      sources = sources.pasting(gap);
    }
    assertThat(sources.overlay().lines().filter(line -> line.contains("memberOf"))).hasSize(1);
    assertThat(sources.report().oddities())
        .extracting(QuboidCheck.Finding::code)
        .doesNotContain("other-vocabulary");
    assertThat(
            sources.cell(
                "SELECT [Measures].[salesAmount] ON 0 FROM [NorthwindData] WHERE [productDim].[category_1]"))
        .isEqualTo(237203.93);
  }

  @Test
  void theBenchmarksNamespacesAreNamedAndMended() throws Exception {
    Sources sources = sources("ssb001/latest");
    try (QuboidDataSource source = QuboidDataSource.open(sources.url());
        OlapConnection connection = source.getConnection()) {
      assertThat(connection.getWarnings().getMessage())
          .contains("do not connect", "localhost/Auslagerung", "ssb01/");
    }
    QuboidCheck.Report report = sources.report();
    assertThat(report.connects()).isFalse();
    for (QuboidCheck.Finding gap : report.oddities()) {
      sources = sources.pasting(gap);
    }
    assertThat(sources.cell("SELECT [Measures].[Observations] ON 0 FROM [ds]")).isEqualTo(388);
  }

  @Test
  void theDayCareTableHasATotalOfTheStates() throws Exception {
    Sources sources = sources("cubelink-kita");
    QuboidCheck.Finding finding = sources.finding("unmarked-total");
    assertThat(finding.effect()).contains("129,222,359 in place of 64,611,179");
    assertThat(sources.pasting(finding).cell("SELECT [Measures].[Insgesamt Sum] ON 0 FROM [1]"))
        .isEqualTo(64611180);
  }

  @Test
  void theBenchmarksSchemaOpensDespiteItsUndeclaredPrefix() throws Exception {
    Sources sources = sources("ssb-qb4olap");
    assertThat(sources.codes()).contains("prefix-supplied", "no-observations");
    assertThat(sources.report().connects()).isTrue();
  }

  @Test
  void aVocabularyIsNoCube() throws Exception {
    assertThat(sources("vocabulary").finding("no-cube").message())
        .contains("nothing has a qb:structure");
  }

  @Test
  void theBrokenFileOfFiosIsNamed() {
    assertThatThrownBy(() -> sources("fios").report())
        .hasMessageContainingAll("fios_dsd_sameAs.ttl, line", "dot");
  }
}
