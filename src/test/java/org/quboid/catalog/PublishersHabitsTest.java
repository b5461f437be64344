package org.quboid.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.catalog.MadeUpCubes.hierarchies;
import static org.quboid.catalog.MadeUpCubes.observations;
import static org.quboid.catalog.MadeUpCubes.sums;
import static org.quboid.catalog.MadeUpCubes.warnings;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;

/** Made-up cubes, written as statistical offices and budget portals write theirs. */
class PublishersHabitsTest {
  private static final String PLAIN =
      """
      @prefix dct: <http://purl.org/dc/terms/> .
      :Sales qb:structure :dsd .
      :dsd qb:component [ qb:dimension :d ], [ qb:measure :m ; qb4o:aggregateFunction qb4o:Sum ] .
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":a dct:isPartOf :top . :b dct:isPartOf :top .",
        ":top dct:hasPart :a, :b .",
        ":a <http://www.geonames.org/ontology#parentFeature> :top . :top <http://schema.org/containsPlace> :b .",
        ":within rdfs:subPropertyOf skos:broader . :a :within :top . :b :within :top .",
        ":top skos:narrower :a, :b . :a dct:isPartOf :other ."
      })
  void aPlaceIsNotAddedToItsParts(String links) {
    try (Engine engine = Cubes.open(PLAIN + links + observations("a b top"))) {
      assertThat(sums(engine)).isEqualTo("{=100}");
      assertThat(sums(engine, "Level 2")).isEqualTo("{a=1, b=10}");
    }
  }

  @Test
  void partsOfOneListAreAList() {
    try (Engine engine = Cubes.open(PLAIN + ":list dct:hasPart :a, :b ." + observations("a b"))) {
      assertThat(hierarchies(engine)).containsExactly("d [d]");
    }
  }

  @Test
  void aGovernmentYearHoldsItsQuarters() {
    try (Engine engine =
        Cubes.open(
            PLAIN
                + """
        @base <http://reference.data.gov.uk/id/> .
        [] qb:dataSet :Sales ; :d <government-year/2010-2011> ; :m 100 .
        [] qb:dataSet :Sales ; :d <government-quarter/2010-2011/Q1> ; :m 30 .
        [] qb:dataSet :Sales ; :d <government-quarter/2011-2012/Q1> ; :m 1 .
        [] qb:dataSet :Sales ; :d <government-quarter/2011-2012/Q4> ; :m 2 .
        """)) {
      assertThat(sums(engine, "Year")).isEqualTo("{2010-2011=100, 2011-2012=3}");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "all, '', unmarked-total",
    "sex-all, '', unmarked-total",
    "x, Both sexes, unmarked-total",
    "x, 総数, unmarked-total",
    "EU27_2020, '', country-groups",
    "ALL, '', ''",
    "x, Total fertility, ''",
    "x, All other, ''"
  })
  void aTotalIsWarnedOfByItsCodeOrLabel(String code, String label, String warning) {
    try (Engine engine =
        Cubes.open(
            PLAIN
                + ":%s rdfs:label '%s' .".formatted(code, label)
                + observations("DE FR " + code))) {
      assertThat(String.join(" ", warnings(engine))).isEqualTo(warning);
    }
  }

  /** Each row is a place and a year. The place "top" holds "a". */
  @ParameterizedTest
  @CsvSource({
    "published, top 1; a 1; a 2, true",
    "published, top 1; top 3; a 1; a 2, true",
    "published, top 1; top 2; a 1, false",
    "published, top 1; a 1; apart 2, false",
    "details, top 1; top 2; a 1, true",
    "details, top 1; a 1; a 2, false",
    "add, top 1; a 1; a 2, false"
  })
  void aSumThatLacksSomeYearsIsWarnedOf(String rule, String rows, boolean warned) {
    String data =
        Stream.of(rows.split("; ", -1))
            .map(
                row ->
                    "[] qb:dataSet :Sales ; :m 1 ; :d :%s .\n"
                        .formatted(row.replace(" ", " ; :year ")))
            .collect(Collectors.joining());
    try (Engine engine =
        Cubes.open(
            PLAIN + ":dsd qb:component [ qb:dimension :year ] . :a skos:broader :top ." + data,
            Settings.sales("dimensions: {d: {totals: " + rule + "}}"))) {
      assertThat(warnings(engine).contains("partial-totals")).isEqualTo(warned);
    }
  }

  @Test
  void aComponentWithNoRoleIsPlacedOrReported() {
    try (Engine engine =
        Cubes.open(
            """
        @prefix sex: <http://purl.org/linked-data/sdmx/2009/dimension#sex> .
        :Sales qb:structure [ qb:component [ qb:componentProperty :d ], [ qb:componentProperty sex: ],
          [ qb:componentProperty :vague ], [ qb:attribute :flag ; qb:componentProperty :flag ], [ qb:measure :m ] ] .
        :d a qb:CodedProperty . :flag a qb:CodedProperty .
        [] qb:dataSet :Sales ; :d :a ; sex: :F ; :vague 1 ; :flag :p ; :m 1 .
        """)) {
      assertThat(hierarchies(engine)).containsExactly("d [d]", "sex [sex]");
      assertThat(warnings(engine)).containsExactly("unknown-component");
    }
  }

  @Test
  void aStructureWithNoMeasureHasThatOfSdmx() {
    try (Engine engine =
        Cubes.open(
            """
        :Sales qb:structure [ qb:component [ qb:dimension :d ] ] .
        [] qb:dataSet :Sales ; :d :a ; <http://purl.org/linked-data/sdmx/2009/measure#obsValue> 1.5 .
        """)) {
      assertThat(Answers.of(engine, "obsValue", "d")).isEqualTo(Map.of("a", "1.5"));
      assertThat(warnings(engine)).containsExactly("undeclared-measure");
    }
  }

  @Test
  void aPropertyThatTellsObservationsApartIsAKey() {
    try (Engine engine =
        Cubes.open(
            """
        @prefix cube: <https://cube.link/> . @prefix sh: <http://www.w3.org/ns/shacl#> .
        :Sales cube:observationSet :set ; cube:observationConstraint [ sh:property
          [ a cube:KeyDimension ; sh:path :d ], [ sh:path :kind ], [ sh:path :note ], [ sh:path :error ],
          [ a cube:MeasureDimension ; sh:path :m ] ] .
        :set cube:observation [ :d :a ; :kind :x ; :note "p" ; :error 0.1 ; :m 1 ],
          [ :d :a ; :kind :y ; :note "q" ; :error 0.2 ; :m 10 ] .
        """)) {
      assertThat(hierarchies(engine)).containsExactly("d [d]", "kind [kind]");
      assertThat(Answers.of(engine, "m", "kind")).isEqualTo(Map.of("x", "1", "y", "10"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gregorian-interval/2015-01-01T00:00:00/P3Y gregorian-interval/2016-01-01T00:00:00/P3Y, true",
    "gregorian-interval/2015-01-01T00:00:00/P3Y gregorian-interval/2018-01-01T00:00:00/P3Y, false",
    "year/2017 year/2018 gregorian-interval/2015-01-01T00:00:00/P3Y, true",
    "year/2018 government-year/2017-2018, true",
    "month/2020-01 month/2020-02 week/2020-W02, true",
    "year/2020 year/2021 week/2020-W53 week/2021-W01, false",
    "year/2020 quarter/2020-Q1 month/2020-01 gregorian-interval/2020-01-01T00:00:00/P1Y, false",
    "government-year/2010-2011 government-quarter/2010-2011/Q4 government-year/2011-2012, false"
  })
  void periodsThatOverlapAreWarnedOf(String periods, boolean warned) {
    String data =
        Stream.of(periods.split(" ", -1))
            .map(
                "[] qb:dataSet :Sales ; :m 1 ; :d <http://reference.data.gov.uk/id/%s> ."
                    ::formatted)
            .collect(Collectors.joining("\n"));
    try (Engine engine = Cubes.open(PLAIN + data)) {
      assertThat(warnings(engine).contains("overlapping-periods")).isEqualTo(warned);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2019, 2019-Q1, published-totals, {=100}",
    "2019-01-01, 2019-01-01, mixed-frequencies, {=130}"
  })
  void aYearIsATotalOfItsQuartersOrIsWarnedOf(
      String year, String quarter, String warning, String sum) {
    try (Engine engine =
        Cubes.open(
            PLAIN
                + """
        :dsd qb:component [ qb:dimension :freq ] .
        [] qb:dataSet :Sales ; :freq :A ; :d "%s" ; :m 100 .
        [] qb:dataSet :Sales ; :freq :Q ; :d "%s" ; :m 30 .
        """
                    .formatted(year, quarter))) {
      assertThat(warnings(engine)).containsExactly(warning);
      assertThat(sums(engine)).isEqualTo(sum);
    }
  }

  @Test
  void aMeasureTypeMayOnlyNameWhatObsValueHolds() {
    try (Engine engine =
        Cubes.open(
            """
        @prefix value: <http://purl.org/linked-data/sdmx/2009/measure#obsValue> .
        :Sales qb:structure [ qb:component [ qb:dimension qb:measureType ], [ qb:measure :count ], [ qb:measure :rate ] ] .
        [] qb:dataSet :Sales ; qb:measureType :count ; value: 5 .
        [] qb:dataSet :Sales ; qb:measureType :rate ; value: 0.5 .
        """)) {
      assertThat(Answers.of(engine, "obsValue", "measureType"))
          .isEqualTo(Map.of("count", "5", "rate", "0.5"));
      assertThat(warnings(engine)).containsExactly("undeclared-measure");
    }
  }

  @Test
  void aListKeepsItsNameWhereValuesAreJoined() {
    try (Engine engine = Cubes.open(PLAIN + ":b skos:exactMatch :a ." + observations("a b c"))) {
      assertThat(hierarchies(engine)).containsExactly("d [d]");
      assertThat(sums(engine, "d")).isEqualTo("{a=11, c=100}");
    }
  }
}
