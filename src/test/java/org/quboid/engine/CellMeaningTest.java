package org.quboid.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.config.CubeSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Measure;
import org.quboid.cube.Warning;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** The rules for what a cell means, an example each. */
class CellMeaningTest {
  @Test
  void aMemberWithTwoParentsShowsUnderEachAndOnceInTheirTotal() {
    Engine engine = Cubes.open(Shop.SALES + ":Bonn :in :FR .");
    Cube cube = engine.cubes().get(0);
    assertThat(Answers.of(engine, "amount", "country"))
        .isEqualTo(Map.of("FR", "1111", "DE", "1000"));
    assertThat(Answers.of(engine, Answers.among(cube, "country", "FR", "DE"), "amount"))
        .containsEntry("", "1111");
    assertThat(cube.warnings()).extracting(Warning::code).containsExactly("non-strict");
  }

  @Test
  void anObservationWithTwoMembersShowsUnderEachWithAWarning() {
    Engine engine = Cubes.open(Shop.SALES + Shop.sale(":Lyon, :Bonn", "7"));
    assertThat(Answers.of(engine, "amount", "country"))
        .isEqualTo(Map.of("FR", "118", "DE", "1007"));
    assertThat(Answers.of(engine, "amount")).containsEntry("", "1118");
    assertThat(engine.cubes().get(0).warnings())
        .extracting(Warning::code)
        .containsExactly("several-members");
  }

  @ParameterizedTest
  @CsvSource({
    "a qb:Observation, no-data-set, 1 observation with no qb:dataSet",
    "qb:dataSet :Sails, no-structure, Sails"
  })
  void anObservationOfNoCubeIsReported(String statement, String code, String text) {
    Engine engine = Cubes.open(Shop.SALES + "[] " + statement + " ; :city :Lyon ; :amount 7 .");
    assertThat(Answers.of(engine, "amount")).containsEntry("", "1111");
    assertThat(engine.warnings())
        .filteredOn(warning -> warning.code().equals(code))
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains(text);
  }

  @Test
  void aMeasureThatNoObservationHasIsReported() {
    Engine engine = Cubes.open(Shop.SALES.replace("qb:measure :amount", "qb:measure :amuont"));
    assertThat(engine.cubes().get(0).warnings())
        .extracting(Warning::code)
        .containsExactly("unused-measure");
  }

  @Test
  void aMemberWithNoParentIsUnassigned() {
    Engine engine =
        Cubes.open(Shop.SALES + ":Atlantis qb4o:memberOf :city ." + Shop.sale(":Atlantis", "7"));
    assertThat(Answers.of(engine, "amount", "country"))
        .isEqualTo(Map.of("FR", "111", "DE", "1000", "(Unassigned)", "7"));
    assertThat(Answers.level(engine.cubes().get(0), "city").withKey("(Unassigned)")).isEmpty();
  }

  @Test
  void anObservationWithNoValueIsUnassigned() {
    Engine engine = Cubes.open(Shop.SALES + "[] qb:dataSet :Sales ; :month :2025-01 ; :amount 7 .");
    assertThat(Answers.of(engine, "amount", "city")).containsEntry("(Unassigned)", "7").hasSize(4);
    assertThat(Answers.of(engine, "amount")).containsEntry("", "1118");
  }

  @Test
  void anOutsiderIsLeftOutUnlessItIsAskedFor() {
    String turtle = Shop.SALES + Shop.sale(":World", "1111");
    Engine strict = Cubes.open(turtle);
    assertThat(Answers.of(strict, "amount", "year"))
        .isEqualTo(Map.of("2024", "1011", "2025", "100"));
    assertThat(strict.cubes().get(0).warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("1 observation ", "World");
    Engine lenient =
        Cubes.open(
            turtle,
            new CubeSettings("Sales", null, Optional.empty(), CubeSettings.Outsiders.INCLUDE));
    assertThat(Answers.of(lenient, "amount", "country")).containsEntry("(Unassigned)", "1111");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.1                   | 0.2                | 0.3
      9007199254740993      | 1                  | 9007199254740994
      "0.1"                 | " 0.2 "            | 0.3
      "16777216"^^xsd:float | "1"^^xsd:float     | 16777217
      1e3                   | "2E3"              | 3000
      5                     | "n/a"              | 5
      5                     | "x"^^xsd:integer   | 5
      5                     | "NaN"^^xsd:double  | 5
      5                     | :unknown           | 5
      """)
  void numbersAreAddedAsTheyAreMeant(String first, String second, String sum) {
    Engine engine =
        Cubes.open(Shop.SCHEMA + Shop.sale(":Lyon", first) + Shop.sale(":Paris", second));
    assertThat(Answers.of(engine, "amount")).containsEntry("", sum);
    assertThat(Answers.of(engine, "Observations")).containsEntry("", "2");
    assertThat(engine.cubes().get(0).warnings()).hasSize(sum.equals(first) ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "Sum, 111",
    "sum, 111",
    "Avg, 37",
    "avg, 37",
    "Count, 3",
    "count, 3",
    "Min, 1",
    "min, 1",
    "Max, 100",
    "max, 100"
  })
  void eachAggregateIsReadInEitherSpelling(String function, String france) {
    Engine engine = Cubes.open(Shop.SALES.replace("qb4o:Sum", "qb4o:" + function));
    assertThat(Answers.of(engine, "amount", "country")).containsEntry("FR", france);
  }

  @Test
  void noAggregateIsGuessed() {
    Engine engine = Cubes.open(Shop.SALES.replace("; qb4o:aggregateFunction qb4o:Sum", ""));
    assertThat(engine.cubes().get(0).measures())
        .extracting(Measure::name)
        .containsExactly(
            "amount", "amount Sum", "amount Avg", "amount Min", "amount Max", "Observations");
    assertThat(Answers.of(engine, "amount", "country")).isEqualTo(Map.of("FR", "", "DE", "1000"));
  }

  @Test
  void anotherDataSetWithTheSamePropertiesStaysOut() {
    Engine engine =
        Cubes.open(
            Shop.SALES + "[] qb:dataSet :Returns ; :city :Lyon ; :month :2024-09 ; :amount 5 .");
    assertThat(Answers.of(engine, "amount", "country")).containsEntry("FR", "111");
  }
}
