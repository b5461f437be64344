package org.quboid.mondrian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.mdx.Syntax;
import org.quboid.config.ConnectString;
import org.quboid.cube.Progress;
import org.quboid.engine.Engine;
import org.quboid.mdx.Usage;
import org.quboid.mdx.function.Features;
import org.quboid.mdx.function.Library;
import org.quboid.testing.Shared;

/** Quboid answers MDX as Mondrian does, but for the differences that the manual lists. */
class MondrianTest {
  private static final String MANUAL = "docs/mondrian.md";
  private static final Pattern TOPIC = Pattern.compile("(?m)^\\| \\*\\*(.+?)\\*\\* \\|");
  private static Rivals rivals;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    rivals = Rivals.open(folder);
  }

  @AfterAll
  static void stop() throws Exception {
    if (rivals != null) {
      rivals.close();
    }
  }

  @TestFactory
  Stream<DynamicTest> writtenQueries() throws IOException {
    return Case.all().stream()
        .filter(asked -> asked.place().startsWith(System.getProperty("quboid.script", "")))
        .map(MondrianTest::comparison);
  }

  @TestFactory
  Stream<DynamicTest> randomQueries() {
    long first = Long.getLong("quboid.seed", 1);
    return LongStream.range(first, first + Long.getLong("quboid.seeds", 300))
        .mapToObj(
            seed -> comparison(new Case("seed " + seed, RandomMdx.of(seed), Locale.US, Map.of())));
  }

  @Test
  void theWrittenQueriesUseEverySignatureArgumentAndFlag() throws IOException {
    Set<String> unused = Features.all();
    String settings = ConnectString.write(List.of(), Optional.of(rivals.configuration()));
    try (Engine engine =
        Engine.open(
            ConnectString.parse(settings, new Properties()).catalogs().get(0), Progress.NONE)) {
      for (Case asked : Case.all()) {
        if (asked.note("fails").isEmpty()) {
          unused.removeAll(Usage.of(asked.mdx(), engine.cubes().get(0)));
        }
      }
    }
    assertThat(unused).isEmpty();
  }

  @Test
  void theManualGivesAReasonForEachDifferenceAndListsNoOther() throws IOException {
    assertThat(
            TOPIC
                .matcher(Files.readString(Shared.project(MANUAL)))
                .results()
                .map(row -> row.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Case.all().stream()
                .flatMap(asked -> asked.note("differs").stream())
                .distinct()
                .toList());
  }

  @Test
  void theManualNamesTheFunctionsThatMondrianLacks() throws IOException, SQLException {
    Set<String> lacking = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    // Mondrian has tuples, and does not list them.
    Library.definitions().stream()
        .filter(definition -> definition.syntax() != Syntax.Parentheses)
        .forEach(definition -> lacking.add(definition.name()));
    try (ResultSet functions = rivals.mondrian().getMetaData().getOlapFunctions(null)) {
      while (functions.next()) {
        lacking.remove(functions.getString("FUNCTION_NAME"));
      }
    }
    String sentence =
        lacking.stream()
            .map(name -> "`" + name + "`")
            .collect(Collectors.joining(", ", "Mondrian lacks ", "."));
    assertThat(Files.readString(Shared.project(MANUAL)).replace('\n', ' '))
        .withFailMessage("%s should say: %s", MANUAL, sentence)
        .contains(sentence);
  }

  private static DynamicTest comparison(Case asked) {
    return dynamicTest(asked.place(), () -> rivals.check(asked));
  }
}
