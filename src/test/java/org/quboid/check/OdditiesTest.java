package org.quboid.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.OlapConnection;
import org.quboid.driver.QuboidCheck;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.MockEndpoint;

/** The values are made up. Each mend is pasted as it is printed. */
class OdditiesTest {
  private static final String PLAIN =
      ":d qb:structure :s . :s qb:component [ qb:dimension :kind ], [ qb:measure :m ; qb4o:aggregateFunction qb4o:Sum ] .\n";
  private static final String LEVELS =
      """
      :d qb:structure [ qb:component [ qb4o:level :kind ], [ qb:measure :m ; qb4o:aggregateFunction qb4o:Sum ] ] .
      :dim qb4o:hasHierarchy :h . :h qb4o:hasLevel :kind, :group .
      [] qb4o:inHierarchy :h ; qb4o:childLevel :kind ; qb4o:parentLevel :group .
      :g qb4o:memberOf :group . :a qb4o:memberOf :kind ; skos:broader :g . :b qb4o:memberOf :kind .
      """;
  private static final String TOTAL = "SELECT [Measures].[m] ON 0 FROM [d]";

  @TempDir Path folder;

  /** Writes an observation for each pair of a member and a value. */
  private Sources cube(String schema, String... pairs) throws IOException {
    StringBuilder turtle = new StringBuilder(schema);
    for (int index = 0; index < pairs.length; index += 2) {
      turtle.append(
          ":o%d qb:dataSet :d ; :kind %s ; :m %s .\n"
              .formatted(index, pairs[index], pairs[index + 1]));
    }
    return Sources.of(folder, turtle.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {":Germany", "\"all: #1, 'x'\"", "\"[all]\""})
  void aSumOfSiblingsIsATotal(String member) throws Exception {
    Sources sources = cube(PLAIN, ":a", "1203", ":b", "4511", ":c", "377", member, "6092");
    QuboidCheck.Finding finding = sources.finding("unmarked-total");
    assertThat(finding.effect()).contains("12,183 in place of 6,091, 2 times");
    assertThat(sources.pasting(finding).cell(TOTAL)).isEqualTo(6092);
    assertThat(sources.pasting(finding).codes()).doesNotContain("unmarked-total");
  }

  @Test
  void aCoincidenceIsNoTotal() throws Exception {
    assertThat(cube(PLAIN, ":a", "1", ":b", "2", ":c", "3").codes())
        .doesNotContain("unmarked-total");
    assertThat(cube(PLAIN, ":T", "1", ":F", "5").codes()).doesNotContain("unmarked-total");
  }

  @ParameterizedTest
  @ValueSource(strings = {":T", ":_T", "\"TOTAL\"", ":sex-T"})
  void aTotalCodeIsWarnedOfAtLoad(String code) throws Exception {
    Sources sources = cube(PLAIN, ":F", "4", ":M", "5", code, "20");
    Sources mended = sources.pasting(sources.finding("unmarked-total"));
    try (QuboidDataSource source = QuboidDataSource.open(sources.url());
        OlapConnection connection = source.getConnection()) {
      assertThat(connection.getWarnings().getMessage()).contains("code of a total");
      assertThat(QuboidCheck.of(connection.getOlapCatalog()).cubes().get(0).oddities()).hasSize(1);
    }
    assertThat(mended.cell(TOTAL)).isEqualTo(20);
    assertThat(mended.codes()).doesNotContain("unmarked-total");
  }

  @Test
  void aTotalWithNoParentIsMendedOnTheLevelAbove() throws Exception {
    Sources sources =
        cube(
            LEVELS + ":b skos:broader :g . :TOTAL qb4o:memberOf :kind .",
            ":a",
            "4",
            ":b",
            "5",
            ":TOTAL",
            "10");
    assertThat(sources.pasting(sources.finding("unmarked-total")).cell(TOTAL)).isEqualTo(10);
  }

  @Test
  void outsidersCanBeCounted() throws Exception {
    Sources sources = cube(LEVELS, ":a", "4", ":x", "6");
    QuboidCheck.Finding finding = sources.finding("outsiders");
    assertThat(finding.effect()).contains("10 in place of 4, 2.5 times");
    assertThat(sources.pasting(finding).cell(TOTAL)).isEqualTo(10);
    assertThat(sources.pasting(finding).finding("outsiders").effect())
        .contains("is 10 in place of 4");
  }

  @Test
  void anOrphansUndeclaredParentIsDeclared() throws Exception {
    Sources sources = cube(LEVELS + ":b skos:broader :k .", ":a", "4", ":b", "6");
    QuboidCheck.Finding finding = sources.finding("orphans");
    assertThat(finding.effect()).contains("6 of the 10");
    assertThat(sources.pasting(finding).codes()).doesNotContain("orphans");
  }

  @Test
  void duplicatesAreToldApartByAnUndeclaredProperty() throws Exception {
    Sources sources =
        cube(PLAIN + ":o0 :year 1 . :o2 :year 2 . :o4 :year 1 .", ":a", "4", ":a", "4", ":b", "1");
    QuboidCheck.Finding finding = sources.finding("duplicates");
    assertThat(finding.effect()).contains("9 in place of 5");
    assertThat(sources.pasting(finding).codes()).doesNotContain("duplicates", "IC-12");
  }

  @Test
  void unitsAreKeptApart() throws Exception {
    Sources sources =
        cube(
            PLAIN + ":s qb:component [ qb:attribute :unit ] . :o0 :unit :EUR . :o2 :unit :USD .",
            ":a",
            "4",
            ":b",
            "7");
    QuboidCheck.Finding finding = sources.finding("mixed-units");
    assertThat(finding.effect()).contains("4 in EUR and 7 in USD");
    assertThat(sources.pasting(finding).cell(TOTAL)).isEqualTo(4);
  }

  @Test
  void aFlaggedNumberIsRecovered() throws Exception {
    Sources sources = cube(PLAIN, ":a", "\"12,5 p\"", ":b", "\":\"", ":c", "1", ":e", "\"1,234\"");
    QuboidCheck.Finding finding = sources.finding("not-a-number");
    assertThat(finding.count()).hasValue(3);
    assertThat(sources.pasting(finding).cell(TOTAL)).isEqualTo(13.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      published-totals | :a skos:broader :b .
      unused-measure   | :s qb:component [ qb:measure :n ] .
      no-aggregate     | :s qb:component [ qb:measure :n ] . :o0 :n 1 .
      missing-dimension | :o9 qb:dataSet :d ; :m 1 .
      other-properties | :s qb:component [ qb:dimension :shop ] . :o0 :shopID 1 .
      no-data-set      | :o9 a qb:Observation ; :kind :c ; :m 1 .
      no-structure     | :o9 qb:dataSet :f ; :kind :c ; :m 1 .
      """)
  void pastedLinesLeaveNothingToPaste(String code, String turtle) throws Exception {
    Sources sources = cube(PLAIN + turtle, ":a", "4", ":b", "7");
    assertThat(sources.pasting(sources.finding(code)).findings())
        .noneMatch(
            finding ->
                finding.code().equals(code)
                    && !(finding.overlay() + finding.configuration()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      non-strict      | 15 in place of 11 | :a skos:broader :x, :y . :b skos:broader :x .
      several-members | 15 in place of 11 | :o0 :kind :b .
      several-values  | Each value counts | :o0 :m 5 .
      member-cycle    | counts once       | :a skos:broader :b . :b skos:broader :a .
      """)
  void irregularDataIsCounted(String code, String effect, String turtle) throws Exception {
    QuboidCheck.Finding finding = cube(PLAIN + turtle, ":a", "4", ":b", "7").finding(code);
    assertThat(finding.count()).hasValue(1);
    assertThat(finding.example()).isNotEmpty();
    assertThat(finding.effect()).contains(effect);
  }

  @Test
  void anEndpointGivesTheFindingsOfItsFile() throws Exception {
    Sources sources =
        cube(
            LEVELS
                + ":p qb:dataSet :e ; :kind :a ; :m 1 . :q qb:dataSet :e ; :kind :a . :e qb:structure :s . "
                + PLAIN.substring(PLAIN.indexOf(":s qb:component")),
            ":a",
            "4",
            ":a",
            "5",
            ":b",
            "\"none\"",
            ":x",
            "6");
    try (MockEndpoint endpoint = new MockEndpoint(Files.readString(sources.data()));
        QuboidDataSource source =
            QuboidDataSource.open(QuboidDataSource.url(List.of(endpoint.url()), Optional.empty()));
        OlapConnection connection = source.getConnection()) {
      assertThat(QuboidCheck.of(connection.getOlapCatalog()).cubes())
          .usingRecursiveComparison()
          .ignoringFieldsMatchingRegexes(".*advice")
          .isEqualTo(sources.report().cubes());
    }
    assertThat(sources.codes())
        .contains("outsiders", "orphans", "duplicates", "not-a-number", "IC-12", "IC-14");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.234,50", "1,234.5", "1 234,5", "1'234.50"})
  void aNumberWithThousandsIsRecovered(String text) throws Exception {
    Sources sources = cube(PLAIN, ":a", "\"" + text + "\"", ":b", "1", ":c", "\"1.234.567\"");
    assertThat(sources.pasting(sources.finding("not-a-number")).cell(TOTAL)).isEqualTo(1235.5);
  }

  @Test
  void aTotalForSomeYearsIsMendedByItsDetails() throws Exception {
    Sources sources =
        cube(
            PLAIN
                + ":s qb:component [ qb:dimension :year ] . :a skos:broader :b . :o0 :year 1 . :o2 :year 1 . :o4 :year 2 .",
            ":b",
            "4",
            ":a",
            "4",
            ":a",
            "7");
    QuboidCheck.Finding finding = sources.finding("partial-totals");
    assertThat(finding.effect()).contains("is 4.", "alone give 11");
    assertThat(sources.pasting(finding).cell(TOTAL)).isEqualTo(11);
    assertThat(sources.pasting(finding).codes()).doesNotContain("partial-totals");
  }

  @Test
  void duplicatesOfTotalsAndDetailsAreNotTakenFromTheGrandTotal() throws Exception {
    Sources sources =
        cube(PLAIN + ":a skos:broader :b .", ":a", "4", ":a", "4", ":b", "4", ":b", "4");
    assertThat(sources.finding("duplicates").effect()).contains("those cells is 16 in place of 8");
  }

  @Test
  void theAdviceForATotalNamedAllCanBeFollowed() throws Exception {
    Sources sources = cube(PLAIN, ":a", "4", ":b", "5", ":all", "20");
    try (QuboidDataSource source = QuboidDataSource.open(sources.url());
        OlapConnection connection = source.getConnection()) {
      assertThat(connection.getWarnings().getMessage())
          .contains("\"total: http://example.org/all\"");
    }
    String lines = "cubes: {d: {dimensions: {kind: {total: http://example.org/all}}}}";
    assertThat(new Sources(folder, sources.data(), lines, "").cell(TOTAL)).isEqualTo(20);
  }

  @Test
  void anEmptyFileIsNamed() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("values.ttl"), "");
    assertThatThrownBy(() -> Cubes.open(data))
        .hasMessageContainingAll("No cube", "values.ttl holds no triples");
    Files.writeString(data.resolve("schema.ttl"), Cubes.PREFIXES + PLAIN);
    assertThat(Sources.at(folder, data).finding("empty-file").message()).contains("values.ttl");
  }

  @Test
  void codesThatNestBySpellingAreLinked() throws Exception {
    Sources sources =
        cube(
            PLAIN, ":DE", "9127", ":DE1", "5113", ":DE11", "5000", ":DE12", "113", ":DE2", "4014",
            ":FR", "700", ":FR1", "700");
    QuboidCheck.Finding finding = sources.finding("nested-codes");
    assertThat(finding.effect()).contains("14,940 of the 24,767");
    assertThat(sources.pasting(finding).cell(TOTAL)).isEqualTo(9827);
    assertThat(sources.pasting(finding).codes()).doesNotContain("nested-codes");
  }

  @Test
  void numberedMembersDoNotNest() throws Exception {
    assertThat(cube(PLAIN, ":c1", "6127", ":c10", "5113", ":c11", "4014", ":c2", "77").codes())
        .doesNotContain("nested-codes");
  }

  @Test
  void frequenciesAreKeptApart() throws Exception {
    Sources sources =
        cube(
            PLAIN + ":s qb:component [ qb:dimension :freq ] . :o0 :freq :A . :o2 :freq :Q .",
            ":a",
            "100",
            ":a",
            "30");
    assertThat(sources.pasting(sources.finding("mixed-frequencies")).cell(TOTAL)).isEqualTo(100);
  }
}
