package org.quboid.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.ssb.Sizes;
import org.quboid.ssb.SsbData;
import org.quboid.ssb.SsbFolder;
import org.quboid.stores.Virtuoso;

/** Runs the whole benchmark on tiny data, for its answers and not for its times. */
class BenchSsbTest {
  /** The cities and brands that the queries ask about, and some that they must leave out. */
  private static final Pattern USED =
      Pattern.compile(
          "UNITED KI[125]|UNITED ST[12]|(PERU|CHINA|JAPAN) +0|MFGR#(121|122|141|222[0189]|2239|331)");

  private final StringWriter output = new StringWriter();
  private final StringWriter errors = new StringWriter();

  @TempDir Path folder;

  /** Jena takes minutes over the baselines, even at this size. */
  @ParameterizedTest
  @CsvSource({"tdb2,default,'cql,mdx'", "virtuoso,'naive,es11,default','cql,mdx'"})
  void everyAnswerEqualsThatOfSql(String store, String optimizers, String languages)
      throws IOException {
    assumeTrue(
        store.equals("tdb2") || Virtuoso.installed() || System.getenv("CI") != null,
        "This test needs Virtuoso.");
    SsbData.write(new SsbFolder(folder), new Sizes(4800, 60, 40, 60), USED.asMatchPredicate());

    int status =
        bench(
            "--store", store, "--optimizers", optimizers, "--languages", languages, "--runs", "1");

    assertThat(status).as("%s%s", output, errors).isZero();
    assertThat(output.toString())
        .contains("to the first answer (1.1 in CQL)", "Every answer that came");
    assertThat(output.toString().lines().filter(line -> line.matches("\\| \\d\\.\\d \\| [1-9].*")))
        .as("queries with rows in %s", output)
        .hasSize(13 * languages.split(",", -1).length)
        .noneMatch(line -> line.contains("(cap)"));
  }

  @Test
  void aWrongAnswerFailsTheRun() throws IOException {
    SsbFolder data = new SsbFolder(folder);
    SsbData.write(data, 0.0002);
    Files.writeString(
        data.csv("lineorder"), "0,1,19930101,1,1,1,1,1,100,99,60\n", StandardOpenOption.APPEND);

    assertThat(
            bench(
                "--store",
                "tdb2",
                "--queries",
                "1.1",
                "--optimizers",
                "default",
                "--no-first-answer"))
        .isEqualTo(1);
    assertThat(output.toString())
        .contains(
            "- 1.1 in CQL under default: The answer is wrong",
            "- 1.1 in MDX under default: The answer is wrong");
  }

  @ParameterizedTest
  @CsvSource({
    "--queries,1.4,no query 1.4",
    "--optimizers,es20,es20",
    "--store,oracle,--store takes",
    "--cap,0,--cap must",
    "--scale,-1,above 0"
  })
  void aWrongOptionIsNamedBeforeAnyWork(String option, String value, String message) {
    assertThat(bench(option, value)).isEqualTo(2);
    assertThat(errors.toString()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  private int bench(String... options) {
    return Tools.commandLine()
        .setOut(new PrintWriter(output, true))
        .setErr(new PrintWriter(errors, true))
        .execute(
            Stream.concat(
                    Stream.of("bench", "ssb", "--data", folder.toString()), Stream.of(options))
                .toArray(String[]::new));
  }
}
