package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCommandTest {
  @TempDir Path folder;

  @Test
  void aMistypedMemberGetsASuggestionAndACaret() {
    String message =
        Run.of("query", Run.SALES, "--mdx", "SELECT\n\t{[Store].[Germny]} ON 0 FROM Sales")
            .failure(1);
    assertThat(message)
        .startsWith("Error: line 2, column 3: ")
        .contains("no [Store].[Germny]", "Did you mean [Store].[Geo].[Country].&[DE]")
        .endsWith("\n   {[Store].[Germny]} ON 0 FROM Sales\n    ^\n");
  }

  @Test
  void badMdxNamesTheFileAndShowsTheLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("q.mdx"),
            "SELECT [Store].Members ON 0\r\nFORM Sales\r\n",
            StandardCharsets.UTF_16);
    assertThat(Run.of("query", Run.SALES, "--file", file.toString()).failure(1))
        .startsWith("Error: " + file + ", line 2, column 1: ")
        .endsWith("\n  FORM Sales\n  ^\n");
  }

  @Test
  void aLongLineIsShownAroundTheMistake() {
    String filler = "[Store].[Bonn], ".repeat(20);
    List<String> lines =
        Run.of(
                "query",
                Run.SALES,
                "--mdx",
                "SELECT {[Store].[東京], "
                    + filler
                    + "[Store].[Nowhere], "
                    + filler
                    + "[Store].[Bonn]} ON 0 FROM Sales")
            .failure(1)
            .lines()
            .toList();
    assertThat(lines.get(1)).startsWith("  ...").endsWith("...").hasSizeLessThan(130);
    assertThat(lines.get(1).substring(lines.get(2).indexOf('^'))).startsWith("[Store].[Nowhere]");
  }

  @Test
  void aMissingFileIsNamed() {
    String missing = folder.resolve("missing").toString();
    assertThat(Run.of("query", "--file", missing).failure(1))
        .isEqualTo("Error: The file " + missing + " does not exist.\n");
    assertThat(Run.of("describe", "--config", missing).failure(1))
        .isEqualTo("Error: The file " + missing + " does not exist.\n");
    assertThat(Run.of("query", missing, "--mdx", "SELECT FROM Sales").failure(1))
        .contains(missing, "does not exist");
  }

  @Test
  void readsStandardInput() {
    Run run =
        Run.withInput(
            "-- The total.\nSELECT FROM Sales;\n",
            "query",
            Run.SALES,
            "--file",
            "-",
            "--format",
            "CSV");
    assertThat(run).isEqualTo(new Run(0, "Amount\n139\n", ""));
  }

  @Test
  void theExplanationStaysOutOfTheResult() {
    Run run =
        Run.of("query", Run.SALES, "--mdx", "SELECT FROM Sales", "--format", "csv", "--explain");
    assertThat(run.result()).isEqualTo("Amount\n139\n");
    assertThat(run.err()).contains("== SPARQL", "SUM(");
  }

  @Test
  void aCellInErrorIsMarkedAndFailsTheCommand() {
    String mdx =
        "WITH MEMBER Measures.Word AS \"a\" MEMBER Measures.Twice AS Measures.Word * 2 SELECT {Measures.Amount, Measures.Twice} ON 0 FROM Sales";
    Run run = Run.of("query", Run.SALES, "--format", "csv", "--mdx", mdx);
    assertThat(run.out()).isEqualTo("Amount,Twice\n139,\"#ERROR\"\n");
    assertThat(run.err()).startsWith("Error in 1 cell: ").contains("A number is needed");
    assertThat(run.status()).isEqualTo(1);
    assertThat(Run.of("query", Run.SALES, "--format", "json", "--mdx", mdx).out())
        .containsPattern("\"error\" : .*A number is needed");
  }

  @Test
  void theConfigurationChoosesWhatIsCounted() throws IOException {
    Files.copy(Path.of(Run.SALES), folder.resolve("sales.ttl"));
    Files.writeString(
        folder.resolve("it's; more.nt"),
        """
        _:o <http://purl.org/linked-data/cube#dataSet> <http://example.org/Sales> .
        _:o <http://example.org/City> <http://example.org/world> .
        _:o <http://example.org/Year> <http://example.org/2020> .
        _:o <http://example.org/Amount> "1000" .
        """);
    String config =
        Files.writeString(
                folder.resolve("it's; quboid.yaml"),
                """
        catalogs:
          strict: {sources: .}
          wide:
            sources: [sales.ttl, "it's; more.nt"]
            cubes: {Sales: {name: Everything, outsiders: include}}
        """)
            .toString();
    Run strict =
        Run.of("query", "--config", config, "--format", "csv", "--mdx", "SELECT FROM Sales");
    assertThat(strict.result()).isEqualTo("Amount\n139\n");
    assertThat(strict.err()).startsWith("Warning: ");
    assertThat(
            Run.of(
                    "query",
                    "--config",
                    config,
                    "--catalog",
                    "wide",
                    "--format",
                    "csv",
                    "--mdx",
                    "SELECT FROM Everything")
                .result())
        .isEqualTo("Amount\n1139\n");
    assertThat(Run.of("describe", "--config", config).result())
        .contains("Catalog strict", "Catalog wide");
    assertThat(Run.of("describe", "--config", config, "--catalog", "wide").result())
        .startsWith("Catalog wide")
        .doesNotContain("strict");
    assertThat(Run.of("describe", "--config", config, "--catalog", "wid").failure(1))
        .contains("strict, wide");
  }

  @Test
  void aFullDiskIsAFailure() {
    Writer full =
        new FilterWriter(Writer.nullWriter()) {
          @Override
          public void flush() throws IOException {
            throw new IOException("No space left on device");
          }
        };
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), full, new PrintWriter(err), false);
    assertThat(Main.run(terminal, "query", Run.SALES, "--mdx", "SELECT FROM Sales")).isEqualTo(1);
    assertThat(err.toString()).endsWith("Error: No space left on device\n");
  }

  @Test
  void theExampleInTheHelpRuns() {
    Matcher example =
        Pattern.compile("--mdx '([^']+)'").matcher(Run.of("query", "--help").result());
    assertThat(example.find()).isTrue();
    Run run = Run.of("query", "--locale", "en", "--mdx", example.group(1));
    assertThat(run.result()).contains("Female");
    assertThat(run.err()).contains("made up");
  }

  @Test
  void theOptimizerChangesTheSparqlAndNotTheAnswer() {
    String mdx = "SELECT [Store].[Germany] ON 0 FROM Sales";
    Run usual = Run.of("query", Run.SALES, "--explain", "--mdx", mdx);
    Run naive = Run.of("query", Run.SALES, "--explain", "--mdx", mdx, "--optimizer", "naive");
    assertThat(naive.result()).isEqualTo(usual.result());
    assertThat(naive.err()).contains("memberOf");
    assertThat(usual.err()).doesNotContain("memberOf");
    assertThat(Run.of("query", "--mdx", mdx, "--optimizer", "s1;Source=x").failure(2))
        .contains("--optimizer", "is unknown");
  }
}
