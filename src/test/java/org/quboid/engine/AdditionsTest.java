package org.quboid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.config.ConnectString;
import org.quboid.config.CubeSettings;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Cube;
import org.quboid.cube.Member;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;
import org.quboid.testing.Shop;

/** Measures derived for each observation, and measures as dimensions. */
class AdditionsTest {
  private static final String PRICED =
      Shop.SCHEMA.replace(
              "[ qb4o:level :month ],",
              "[ qb4o:level :month ], [ qb:measure :units ; qb4o:aggregateFunction qb4o:Sum ],")
          + Shop.sale(":Lyon", "10.5 ; :units 2")
          + Shop.sale(":Lyon", "30 ; :units 12")
          + Shop.sale(":Paris", "8 ; :units 0")
          + Shop.sale(":Paris", "7 ; :units -1")
          + Shop.sale(":Bonn", "100");

  private static CubeSettings derived(String formula, Aggregator aggregator) {
    return Settings.sales(
        "measures: {x: {derive: '" + formula + "', aggregate: " + aggregator + "}}");
  }

  @ParameterizedTest
  @CsvSource({
    "amount * units,               SUM,   381,   -7,   ''",
    "amount - units - 1,           SUM,   24.5,  14,   ''",
    "amount - (units - 1) * 2,     MIN,   8,     10,   ''",
    "-[AMOUNT] * units / 100,      SUM,   -3.81, 0.07, ''",
    "amount / units,               AVG,   3.875, -7,   ''",
    "amount / (amount / units),    COUNT, 2,     1,    ''",
    "amount + 0.1,                 MAX,   30.1,  8.1,  100.1"
  })
  void derivesBeforeItAggregates(
      String formula, Aggregator aggregator, String lyon, String paris, String bonn) {
    Map<String, String> expected = Map.of("Lyon", lyon, "Paris", paris, "Bonn", bonn);
    assertThat(Answers.of(Cubes.open(PRICED, derived(formula, aggregator)), "x", "city"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"http://example.org/n, 1", "http://example.org/N, 20"})
  void tellsIrisApartByTheirLetterCase(String iri, String value) {
    String cube =
        """
        :Sales qb:structure [ qb:component [ qb4o:level :city ],
            [ qb:measure <http://example.org/n> ], [ qb:measure <http://example.org/N> ] ] .
        [] qb:dataSet :Sales ; :city :Lyon ; <http://example.org/n> 1 ; <http://example.org/N> 20 .
        """;
    CubeSettings settings =
        Settings.sales(
            "measures: {x: {derive: '["
                + iri
                + "]', aggregate: sum}}\ndimensions: {Lot: {measure: '"
                + iri
                + "'}}");
    assertThat(Answers.of(Cubes.open(cube, settings), "x", "Lot")).isEqualTo(Map.of(value, value));
  }

  @Test
  void testsADerivedValueOfEachObservation() {
    Engine engine = Cubes.open(PRICED, derived("amount / units", Aggregator.SUM));
    Condition dear =
        new Condition.MeasureIs(Answers.measure(engine.cubes().get(0), "x"), Comparison.GREATER, 3);
    assertThat(Answers.of(engine, dear, "amount")).containsEntry("", "10.5");
    assertThat(Answers.of(engine, new Condition.Not(dear), "amount")).containsEntry("", "145");
  }

  @Test
  void combinesEachOfSeveralValues() {
    Engine engine =
        Cubes.open(
            PRICED + Shop.sale(":Bonn", "1, 2 ; :units 10"),
            derived("amount * units", Aggregator.SUM));
    assertThat(Answers.of(engine, "x", "city"))
        .containsEntry("Bonn", "30")
        .containsEntry("Lyon", "381");
  }

  @Test
  void offersAMeasureAsADimensionInTheOrderOfItsValues() {
    Engine engine = Cubes.open(PRICED, Settings.sales("dimensions: {Lot: {measure: units}}"));
    Cube cube = engine.cubes().get(0);
    assertThat(Answers.level(cube, "Lot").members(Locale.ENGLISH))
        .extracting(Member::key)
        .containsExactly("-1", "0", "2", "12", "(Unassigned)");
    assertThat(Answers.of(engine, "amount", "Lot"))
        .isEqualTo(Map.of("-1", "7", "0", "8", "2", "10.5", "12", "30", "(Unassigned)", "100"));
    assertThat(Answers.of(engine, Answers.among(cube, "Lot", "2", "12"), "units"))
        .containsEntry("", "14");
  }

  @Test
  void sharesOnePatternBetweenAMeasureAndItsDimension() {
    Engine engine = Cubes.open(Shop.SALES, Settings.sales("dimensions: {Size: {measure: amount}}"));
    Cube cube = engine.cubes().get(0);
    assertThat(Answers.of(engine, Answers.among(cube, "Size", "10"), "amount"))
        .containsEntry("", "10");
    assertThat(Answers.of(engine, Answers.among(cube, "Size", "1", "10", "100"), "amount", "city"))
        .isEqualTo(Map.of("Lyon", "11", "Paris", "100"));
    assertThat(Answers.of(engine, Answers.among(cube, "Size", "1", "100"), "amount"))
        .containsEntry("", "101");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      amont * 2     | no measure amont. Did you mean amount?
      amount *      | needs a measure or a number at its end
      (amount       | needs a closing bracket
      amount units  | where it has "units"
      amount / 0    | divides by zero
      1 + 2         | names no measure
      """)
  void saysWhatIsWrongWithAFormula(String formula, String message) {
    assertThatThrownBy(() -> Cubes.open(PRICED, derived(formula, Aggregator.SUM)))
        .isInstanceOf(QuboidException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsTheKeysAndNamesTheirLines(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("sales.ttl"), Cubes.PREFIXES + PRICED);
    String yaml =
        """
        catalogs:
          Shop:
            sources: sales.ttl
            cubes:
              Sales:
                measures:
                  turnover: {derive: amount * units, aggregate: sum}
                  twice: {derive: 2 * turnover, aggregate: max}
                dimensions:
                  Lot: {measure: units}
        """;
    assertThat(Answers.of(open(folder, yaml), "twice", "Lot")).containsEntry("12", "720");
    assertThatThrownBy(() -> open(folder, yaml.replace("twice", "Units")))
        .hasMessageContainingAll("line 8", "already has a measure named Units");
    assertThatThrownBy(() -> open(folder, yaml.replace("Lot", "store")))
        .hasMessageContainingAll("line 10", "already has a dimension named store");
    assertThatThrownBy(() -> open(folder, yaml.replace("2 *", "2 %")))
        .hasMessageContaining("line 8, column 27");
  }

  private static Engine open(Path folder, String yaml) throws IOException {
    Path file = Files.writeString(folder.resolve("quboid.yaml"), yaml);
    return Engine.open(
        ConnectString.parse(ConnectString.write(List.of(), Optional.of(file)), new Properties())
            .catalogs()
            .get(0),
        Progress.NONE);
  }
}
