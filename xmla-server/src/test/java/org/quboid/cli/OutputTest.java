package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  private static final String YEARS = "[Time].[Calendar].[Year].Members";
  private static final String COUNTRIES = "[Store].[Geo].[Country].Members";

  @TempDir Path folder;

  @Test
  void csvWithNoAxisNamesTheMeasure() {
    assertThat(print("csv", "SELECT FROM Sales")).isEqualTo("Amount\n139\n");
    assertThat(print("csv", "SELECT FROM Sales WHERE [Measures].[Observations]"))
        .isEqualTo("Observations\n4\n");
  }

  @Test
  void csvWithOneAxisHasOneRow() {
    assertThat(print("csv", "SELECT " + YEARS + " ON 0 FROM Sales"))
        .isEqualTo("2020,2021\n41,98\n");
  }

  @Test
  void csvWithTwoAxesLeavesEmptyCellsEmpty() {
    assertThat(
            print(
                "csv",
                "SELECT "
                    + YEARS
                    + " * {[Measures].[Amount]} ON 0, "
                    + COUNTRIES
                    + " ON 1 FROM Sales"))
        .isEqualTo(
            """
            Store,2020 / Amount,2021 / Amount
            Germany,41,-2
            Japan,,100
            """);
  }

  @Test
  void csvPutsFurtherAxesBeforeTheRowsAndWritesNoExponent() {
    assertThat(
            print(
                "csv",
                "SELECT {[Measures].[Amount], [Measures].[Weight]} ON 0, "
                    + COUNTRIES
                    + " ON 1, "
                    + YEARS
                    + " ON 2 FROM Sales"))
        .isEqualTo(
            """
            Time,Store,Amount,Weight
            2020,Germany,41,1500000000000000000000
            2020,Japan,,
            2021,Germany,-2,1
            2021,Japan,100,0.00000025
            """);
  }

  @Test
  void csvKeepsItsHeaderWhenThereAreNoRows() {
    assertThat(
            print(
                "csv",
                "SELECT [Measures].[Amount] ON 0, Filter(" + YEARS + ", 1 = 2) ON 1 FROM Sales"))
        .isEqualTo("Time,Amount\n");
  }

  @Test
  void twoHierarchiesOfADimensionGetTitlesOfTheirOwn() {
    String mdx =
        "SELECT [Measures].[Applications] ON 0, {([Citizenship].[Geography].[All], [Citizenship].[Government].[All], [Sex].[All])} ON 1 FROM Asylum";
    assertThat(Run.of("query", "--locale", "en", "--format", "csv", "--mdx", mdx).result())
        .startsWith(
            "Citizenship / Geography,Citizenship / Government,Sex,Applications\nAll,All,All,");
  }

  @Test
  void aTableAlignsWideCharactersAndIndentsChildren() {
    assertThat(
            print(
                "table",
                "SELECT "
                    + YEARS
                    + " * {[Measures].[Amount]} ON 0, Hierarchize({"
                    + COUNTRIES
                    + ", [Store].[Geo].[City].Members}) ON 1 FROM Sales"))
        .isEqualTo(
            """
            |         |   2020 |   2021 |
            | Store   | Amount | Amount |
            |---------|--------|--------|
            | Germany |     41 |     -2 |
            |   Bonn  |      1 |     -2 |
            |   Köln  |     40 |        |
            | Japan   |        |    100 |
            |   東京  |        |    100 |
            """);
  }

  @Test
  void jsonHasUniqueNamesAndNulls() throws IOException {
    assertThat(
            json(
                print(
                    "json",
                    "SELECT [Time].[Calendar].[Year].&[2020] ON 0, "
                        + COUNTRIES
                        + " ON 1 FROM Sales")))
        .isEqualTo(
            json(
                """
            {"columns": [{"members": [{"uniqueName": "[Time].[Calendar].[Year].&[2020]", "caption": "2020"}]}],
             "rows": [
              {"members": [{"uniqueName": "[Store].[Geo].[Country].&[DE]", "caption": "Germany"}], "values": [41]},
              {"members": [{"uniqueName": "[Store].[Geo].[Country].&[JP]", "caption": "Japan"}], "values": [null]}]}
            """));
  }

  @Test
  void infinityAndTextKeepTheOutputValid() throws IOException {
    String mdx =
        "WITH MEMBER Measures.A AS 1 / 0 MEMBER Measures.B AS \"=A1\" SELECT {Measures.A, Measures.B} ON 0 FROM Sales";
    assertThat(print("csv", mdx)).isEqualTo("A,B\nInfinity,'=A1\n");
    assertThat(json(print("json", mdx)).at("/rows/0/values"))
        .isEqualTo(json("[\"Infinity\", \"=A1\"]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      =1+1        | '=1+1
      +A1         | '+A1
      -2+A1       | '-2+A1
      @SUM(A1)    | '@SUM(A1)
      `\t =1`     | `'\t =1`
      -5          | -5
      a, "b"      | a, "b"
      """)
  void aLabelNeverBecomesAFormula(String label, String field) throws IOException {
    String csv = printLabel("csv", label.replace("\"", "\\\""));
    assertThat(CSVFormat.RFC4180.parse(new StringReader(csv)).getRecords().get(0).get(0))
        .isEqualTo(field);
  }

  @Test
  void aLabelNeverDrivesTheTerminal() throws IOException {
    String label = "a\\u001B[2J\\u009B\\u007F\\nb";
    assertThat(printLabel("table", label)).startsWith("| a\\u001B[2J\\u009B\\u007F b |\n");
    assertThat(printLabel("csv", label)).startsWith("\"a\\u001B[2J\\u009B\\u007F\nb\"\n");
    String json = printLabel("json", label);
    assertThat(json).doesNotContainPattern("[\\p{Cc}&&[^\r\n]]");
    assertThat(json(json).at("/columns/0/members/0/caption").asText())
        .isEqualTo("a\033[2J\233\177\nb");
  }

  private String printLabel(String format, String turtle) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("sales.ttl"),
            Files.readString(Path.of(Run.SALES)).replace("\"Japan\"", "\"" + turtle + "\""));
    return Run.of(
            "query",
            file.toString(),
            "--format",
            format,
            "--mdx",
            "SELECT [Store].[Geo].[Country].&[JP] ON 0 FROM Sales")
        .result();
  }

  private static String print(String format, String mdx) {
    return Run.of("query", Run.SALES, "--locale", "en", "--format", format, "--mdx", mdx).result();
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }
}
