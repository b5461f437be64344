package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CqlCommandTest {
  private static final String BY_COUNTRY =
      "$C1 := ROLLUP(Sales, Store, Country);\n$C2 := SLICE($C1, Time);";
  private static final String CSV =
      "Store,Amount,Weight\nGermany,39,1500000000000000000000\nJapan,100,0.00000025\n";

  @TempDir Path folder;

  private static Run run(String... arguments) {
    return Run.of(
        Stream.concat(Stream.of("query", Run.SALES, "--locale", "en"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  @Test
  void printsCsv() {
    assertThat(run("--cql", BY_COUNTRY, "--format", "csv").result()).isEqualTo(CSV);
  }

  @Test
  void printsATableInTheLocale() {
    assertThat(Run.of("query", Run.SALES, "--locale", "de", "--cql", BY_COUNTRY).result())
        .isEqualTo(
            """
            | Store       | Amount |                        Weight |
            |-------------|--------|-------------------------------|
            | Deutschland |     39 | 1.500.000.000.000.000.000.000 |
            | Japan       |    100 |                    0,00000025 |
            """);
  }

  @Test
  void printsJsonInTheShapeThatMdxHas() {
    String mdx =
        "SELECT {Measures.Amount, Measures.Weight} ON 0, Store.Geo.Country.Members ON 1 FROM Sales";
    assertThat(run("--cql", BY_COUNTRY, "--format", "json").result())
        .contains("[Store].[Geo].[Country].&[DE]")
        .isEqualTo(run("--mdx", mdx, "--format", "json").result());
  }

  @Test
  void printsAResultWithNoDimensionNoMeasureOrNoRow() {
    assertThat(
            run(
                    "--format",
                    "csv",
                    "--cql",
                    "PROJECT(SLICE(SLICE(Sales, Store), Time), MEASURES(Amount))")
                .result())
        .isEqualTo("Amount\n139\n");
    Run years =
        run("--format", "csv", "--cql", "SLICE(SLICE(Sales, Store), MEASURES(Amount, Weight))");
    assertThat(years.result()).isEqualTo("Time\n2020\n2021\n");
    assertThat(years.err()).isEmpty();
    Run none = run("--format", "csv", "--cql", "DICE(Sales, Amount > 100)");
    assertThat(none.result()).isEqualTo("Store,Time,Amount,Weight\n");
    assertThat(none.err()).contains("The result has no cells.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"query.cql", "query.txt"})
  void readsAFile(String name) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "\uFEFF# By country\r\n" + BY_COUNTRY);
    assertThat(run("--file", file.toString(), "--format", "csv").result()).isEqualTo(CSV);
  }

  @Test
  void readsStandardInput() {
    assertThat(
            Run.withInput(
                    BY_COUNTRY,
                    "query",
                    Run.SALES,
                    "--locale",
                    "en",
                    "--format",
                    "csv",
                    "--file",
                    "-")
                .result())
        .isEqualTo(CSV);
  }

  @Test
  void explainsBeforeAndAfterSimplifying() {
    assertThat(run("--explain", "--cql", "SLICE(ROLLUP(Sales, Store, Country), Store)").err())
        .containsSubsequence(
            "== Algebra\n$C1 := ROLLUP(Sales, Store, Country);\n$C2 := SLICE($C1, Store);\n",
            "== Simplified algebra\n$C1 := SLICE(Sales, Store);\n",
            "== Subcube",
            "== SPARQL");
  }

  @Test
  void anErrorNamesTheFileAndTheStepAndShowsTheLine() throws IOException {
    Path file = Files.writeString(folder.resolve("q.cql"), BY_COUNTRY.replace("Time", "Tme"));
    assertThat(run("--file", file.toString()).failure(1))
        .contains(
            file
                + ", line 2, column 19: Step 2 ($C2): The cube Sales has no dimension Tme. Did you mean Time?\n"
                + "  $C2 := SLICE($C1, Tme);\n"
                + " ".repeat(20)
                + "^");
  }
}
