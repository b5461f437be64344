package org.quboid.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.QueryContext;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.Warning;
import org.quboid.engine.Engine;
import org.quboid.mdx.Mdx;

/**
 * Faults that people have met when they aggregated over SPARQL, as tests that any endpoint must
 * pass. Expected values are worked out from the data.
 */
public abstract class EndpointFaults {
  /** Serves TriG, which may use the prefixes of {@link Cubes}, and returns the endpoint's URL. */
  protected abstract String serve(String trig) throws Exception;

  protected final Engine open(String trig) throws Exception {
    return Engine.open(Cubes.uncached(CatalogSettings.of(List.of(serve(trig)))), Progress.NONE);
  }

  protected static String total(Engine engine, String measure) {
    return Answers.of(engine, measure).get("");
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 10, 12, 25, 30})
  public void everyMemberComesOnceWhateverTheRowLimit(int members) throws Exception {
    try (Engine engine = open(Tally.members(members, number -> number))) {
      assertThat(Answers.of(engine, "v Sum", "d"))
          .isEqualTo(
              IntStream.range(0, members)
                  .boxed()
                  .collect(Collectors.toMap(number -> "m" + number, String::valueOf)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1234567e0 1e0                                         | 1234568               | 1234567
          0.1e0 0.2e0                                           | 0.30000000000000004   | 0.2
          1.2345678901234567e-20                                | 1.2345678901234567e-20 | 1.2345678901234567e-20
          9007199254740992.0 0.01                               | 9007199254740992.01   | 9007199254740992
          "16777216"^^xsd:float "1"^^xsd:float "1"^^xsd:float   | 16777218              | 16777216
          "1"^^xsd:float "1"^^xsd:float "16777216"^^xsd:float   | 16777218              | 16777216
          9223372036854775807 9223372036854775806 5             | 18446744073709551618  | 9223372036854775807
          -9223372036854775807 -9223372036854775806             | -18446744073709551613 | -9223372036854775806
          """)
  public void numbersKeepEveryDigit(String values, BigDecimal sum, BigDecimal greatest)
      throws Exception {
    try (Engine engine = open(Tally.values(values.split(" ")))) {
      assertThat(total(engine, "v Sum")).isEqualTo(sum.toPlainString());
      assertThat(total(engine, "v Max")).isEqualTo(greatest.toPlainString());
    }
  }

  @Test
  public void drillThroughPagesByIriWhateverTheRowLimit() throws Exception {
    List<String> names = IntStream.range(0, 30).mapToObj(number -> "o" + number * 7 % 30).toList();
    List<String> sorted =
        names.stream().sorted().map(name -> "http://example.org/" + name).toList();
    try (Engine engine =
        open(
            Tally.SCHEMA
                + names.stream()
                    .map(name -> Tally.observation(":" + name, ":m0", 1))
                    .collect(Collectors.joining()))) {
      assertThat(drill(engine, "", "IRI")).isEqualTo(sorted);
      assertThat(drill(engine, "MAXROWS 4", "IRI")).isEqualTo(sorted.subList(0, 4));
      assertThat(drill(engine, "MAXROWS 12 FIRSTROWSET 13", "IRI"))
          .isEqualTo(sorted.subList(13, 25));
    }
  }

  @Test
  public void drillThroughReadsObservationsThatAreBlankNodes() throws Exception {
    try (Engine engine =
        open(
            Tally.SCHEMA
                + Tally.observation(":o", ":m0", 1)
                + Tally.observation("[]", ":m0", 10)
                + Tally.observation("[]", ":m0", 100))) {
      List<String> rows = drill(engine, "", "IRI, [Measures].[v]");
      assertThat(rows).containsExactlyInAnyOrder("null 10", "null 100", "http://example.org/o 1");
      for (int row = 0; row < rows.size(); row++) {
        assertThat(drill(engine, "MAXROWS 1 FIRSTROWSET " + row, "IRI, [Measures].[v]"))
            .containsExactly(rows.get(row));
      }
    }
  }

  private static List<String> drill(Engine engine, String options, String returned) {
    return new Mdx(engine.cubes(), engine, Locale.ENGLISH)
            .drillThrough(
                "DRILLTHROUGH " + options + " SELECT FROM [C] RETURN " + returned,
                Map.of(),
                QueryContext.unlimited())
            .rows()
            .stream()
            .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(" ")))
            .toList();
  }

  @Test
  public void aValueThatIsNoNumberIsLeftOutWithAWarning() throws Exception {
    try (Engine engine = open(Tally.values("1", "\"2\"", "\"n/a\""))) {
      assertThat(total(engine, "v Sum")).isEqualTo("3");
      assertThat(engine.cubes().get(0).warnings())
          .extracting(Warning::code)
          .containsExactly("not-a-number");
    }
  }

  @Test
  public void anObservationInTwoGraphsCountsOnce() throws Exception {
    String observation = Tally.observation(":o", ":m0", 10);
    try (Engine engine =
        open(":g1 { " + Tally.SCHEMA + observation + " } :g2 { " + observation + " }")) {
      assertThat(Answers.of(engine, "v Sum", "top")).containsOnly(entry("t", "10"));
    }
  }

  @Test
  public void aMemberWithTwoParentsCountsOnceAtTheTop() throws Exception {
    try (Engine engine =
        open(Tally.values("10") + ":m0 :in :h . :h qb4o:memberOf :group ; :in :t .")) {
      assertThat(Answers.of(engine, "v Sum", "group"))
          .containsOnly(entry("g", "10"), entry("h", "10"));
      assertThat(Answers.of(engine, "v Sum", "top")).containsOnly(entry("t", "10"));
    }
  }

  @Test
  public void stringsAreMembersHoweverTheyAreSpelled() throws Exception {
    String cube =
        """
        :C qb:structure [ qb:component [ qb4o:level :d ], [ qb:measure :v ; qb4o:aggregateFunction qb4o:Sum ] ] .
        :o1 qb:dataSet :C ; :d "a" ; :v 1 . :o2 qb:dataSet :C ; :d "b"^^xsd:string ; :v 10 .
        :o3 qb:dataSet :C ; :d "it's \\"c\\" \\\\u0041 é" ; :v 100 .
        """;
    try (Engine engine = open(cube)) {
      Map.of("a", "1", "b", "10", "it's \"c\" \\u0041 é", "100")
          .forEach(
              (key, sum) ->
                  assertThat(
                          Answers.of(engine, Answers.among(engine.cubes().get(0), "d", key), "v"))
                      .containsOnly(entry("", sum)));
    }
  }
}
