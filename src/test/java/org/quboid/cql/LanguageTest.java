package org.quboid.cql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.cube.QuboidException;
import org.quboid.testing.Programs;
import org.quboid.testing.Shop;

class LanguageTest {
  /** Adds names of countries, an All level, and a second way from cities to countries. */
  private static final String TURTLE =
      Shop.SALES
          + """
          :country qb4o:hasAttribute rdfs:label .
          :Calendar qb4o:hasLevel :top . :all qb4o:memberOf :top .
          [] qb4o:inHierarchy :Calendar ; qb4o:childLevel :year ; qb4o:parentLevel :top .
          :2024 skos:broader :all . :2025 skos:broader :all .
          :Store qb4o:hasHierarchy :Rivers . :Rivers qb4o:hasLevel :city, :river, :country .
          [] qb4o:inHierarchy :Rivers ; qb4o:childLevel :city ; qb4o:parentLevel :river ; qb4o:rollup :on .
          [] qb4o:inHierarchy :Rivers ; qb4o:childLevel :river ; qb4o:parentLevel :country ; qb4o:rollup :in .
          :Lyon :on :Rhone . :Paris :on :Seine . :Bonn :on :Rhine .
          :Rhone qb4o:memberOf :river ; :in :FR . :Seine qb4o:memberOf :river ; :in :FR .
          :Rhine qb4o:memberOf :river ; :in :DE .
          """;

  private static final Programs SHOP = new Programs(TURTLE);

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      prefix e: <http://example.org/> query ROLLUP(SLICE(e:Sales, e:Time), e:Store, e:country) => FR 111, DE 1000
      PREFIX : <http://example.org/>; $a:=slice(:Sales,:Time);$b:=rollup($a,:Store,:country); => FR 111, DE 1000
      ROLLUP(SLICE(<http://example.org/Sales>, [Time]), store, COUNTRY) # a comment => FR 111, DE 1000
      ROLLUP(SLICE(Sales, Store), Time, <http://example.org/top>) => All 1111
      ROLLUP(SLICE(Sales, Store), Time, top) => All 1111
      DRILLDOWN(ROLLUP(SLICE(Sales, Store), Time, All), Time, year) => 2024 1011, 2025 100
      ROLLUP(ROLLUP(SLICE(Sales, Time), Store, river), Store, country) => FR 111, DE 1000
      DRILLDOWN(ROLLUP(SLICE(Sales, Time), Store, country), Store, river) => Rhone 11, Seine 100, Rhine 1000
      DICE(SLICE(Sales, Time), Store|country|label = "France") => Lyon 11, Paris 100
      DICE(SLICE(Sales, Time), Store|country|label = 'Deutschl\\u0061nd'@DE) => Bonn 1000
      DICE(SLICE(Sales, Time), NOT Store|country|label = "France"@de) => Lyon 11, Paris 100, Bonn 1000
      DICE(SLICE(Sales, Time), Store|country|population<>68) => Bonn 1000
      DICE(SLICE(Sales, Time), Store|river IN (Seine, <http://example.org/Rhine>)) => Paris 100, Bonn 1000
      DICE(SLICE(Sales, Time), Store|country IN ("Germany")) => Bonn 1000
      DICE(SLICE(Sales, Time), amount<=1e1 AND amount>-0.5) => Lyon 11
      DICE(SLICE(Sales, Time), amount > 5) => Lyon 10, Paris 100, Bonn 1000
      DICE(ROLLUP(Sales, Time, year), amount > 5 AND amount < 50) => Lyon 2024 11
      DICE(ROLLUP(Sales, Time, year), Observations = 2) => Lyon 2024 11
      DICE(SLICE(ROLLUP(Sales, Time, year), Time), amount = 11) => Lyon 11
      DICE(DRILLDOWN(ROLLUP(SLICE(Sales, Time), Store, All), Store, city), amount < 11) => Lyon 11
      DICE(SLICE(Sales, Time), amount = 1 OR amount > 50 AND Store|city IN (Bonn)) => Lyon 1, Bonn 1000
      DICE(SLICE(Sales, Time), Store|country IN (DE) AND amount < 5 OR Store|city IN (Lyon)) => Lyon 11
      DICE(SLICE(Sales, Time), (amount > 50 AND Store|city IN (Bonn)) OR Store|city IN (Lyon)) => Lyon 11, Bonn 1000
      """)
  void answersWithNoWarning(String program, String rows) {
    assertThat(SHOP.rows(program)).containsExactly(rows.split(", "));
    assertThat(SHOP.warnings()).isEmpty();
    assertThat(SHOP.traced("SPARQL")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      $a := SLICE(Sales, Time); $c := SLICE($b, Store) => 1111 => column 39: Step 2 ($c): $b is not set, so the step before is used.
      $a := SLICE(Sales, Time); $a := SLICE($a, Store) => 1111 => Step 2 ($a): $a is set a second time.
      $a := SLICE(Sales, Time); $b := DICE($a, amount < 5); $b := SLICE($a, Store) => 1 => Step 3 ($b): The step before is used in place of $a
      $a := SLICE(Sales, Time); $b := DICE($a, amount < 5); $c := SLICE($a, Store) => 1111 => Step 2 ($b): No later step uses this one
      SLICE(SLICE(SLICE(Sales, Time), Store), MEASURES(profit)) => 1111 => Nothing is sliced.
      ROLLUP(SLICE(Sales, Time), Store, storeAll) => All 1111 => no level storeAll, so that is read as All.
      DICE(SLICE(Sales, Time), amount > 50 AND Store|city IN (Bonn) OR Store|city IN (Lyon)) => Bonn 1000 => is read as m AND (a OR b)
      """)
  void answersWithAWarning(String program, String row, String warning) {
    assertThat(SHOP.rows(program)).containsExactly(row);
    assertThat(SHOP.warnings()).anyMatch(message -> message.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      ` ` => line 1, column 2: Step 1: Expected an operation, a cube or a variable, but the program ends here.
      $a := Sales $b := $a => column 13: Step 1 ($a): Expected ';', but found $b.
      $a = Sales => Step 1 ($a): Expected ':=', but found =.
      PREFIX e <http://example.org/> => column 8: Expected a prefix with its colon
      PREFIX ex: <http://example.org/> SLICE(e:Sales, Time) => The prefix e: is not declared. Did you mean ex:?
      ROLUP(Sales, Time, year) => There is no operation ROLUP. Did you mean ROLLUP?
      DICE(Sales, Store|country|label = "France) => column 35: Step 1: Expected a number or a text in quotes, but found ", which is never closed.
      DICE(Sales, Store|country|label = "a\\b") => There is no escape \\b.
      DICE(Sales, label = "France") => write dimension|level|label.
      DICE(Sales, Store|label = "France") => Expected '|' and an attribute
      SLICE($a, Time) => $a is not set. The first step starts from a cube.
      SLICE(Sale, Time) => column 7: Step 1: The catalog has no cube Sale. Did you mean Sales?
      SLICE(Sales, <http://example.com/Time>) => Did you mean <http://example.org/Time>?
      SLICE(Sales, Product) => has no dimension Product. It has Store, Time.
      SLICE(Sales, amount) => Write MEASURES(amount) to slice it.
      ROLLUP(Sales, Store, contry) => The dimension Store has no level contry. Did you mean country?
      ROLLUP(Sales, Store, mall) => The dimension Store has no level mall.
      DICE(Sales, Store|country|populaton > 1) => Did you mean population?
      DICE(Sales, Store|city IN (Lyons)) => The level city has no member Lyons. Did you mean Lyon?
      DICE(Sales, amont > 1) => Did you mean amount?
      PROJECT(Sales, MEASURES(amont)) => Did you mean amount?
      $a := SLICE(Sales, Time); $b := SLICE($a, Time) => Step 2 ($b): The dimension Time is already sliced.
      SLICE(Sales, MEASURES(amount, amount)) => column 31: Step 1: The measure amount is already sliced.
      ROLLUP(SLICE(Sales, Time), Time, year) => The dimension Time is already sliced.
      DICE(SLICE(Sales, MEASURES(amount)), amount > 1) => The measure amount is already sliced.
      DRILLDOWN(ROLLUP(Sales, Time, year), Store, city) => A DRILLDOWN needs an earlier ROLLUP of Store.
      ROLLUP(ROLLUP(Sales, Time, year), Time, month) => stands at year, and month is not above that
      DRILLDOWN(ROLLUP(Sales, Time, year), Time, All) => stands at year, and All is not below that
      DICE(ROLLUP(Sales, Time, year), Time|month IN (2024-09)) => Dice before the ROLLUP.
      SLICE(SLICE(SLICE(Sales, Time), Store), MEASURES(amount)) => nothing is left to show
      """)
  void refuses(String program, String message) {
    assertThatThrownBy(() -> SHOP.execute(program))
        .isInstanceOf(QuboidException.class)
        .hasMessageContaining(message);
  }

  @Test
  void countsLinesOfAnyEnding() {
    assertThatThrownBy(() -> SHOP.execute("$a := Sales;\r\n# ;\r$b := $a;\n\t?"))
        .hasMessageStartingWith("line 4, column 2: Step 3: ");
  }

  @Test
  void refusesWhatIsTooDeepOrTooLong() {
    assertThatThrownBy(() -> SHOP.execute("DICE(Sales, " + "NOT (".repeat(50_000)))
        .hasMessageContaining("nested more than 100 deep");
    assertThatThrownBy(
            () -> SHOP.execute("$a := Sales;" + "$a := DICE($a, amount > 1);".repeat(501)))
        .hasMessageContaining("more than 500 operations");
  }

  @Test
  void rollsUpTheCellsThatPassedWithOneQuery() {
    assertThat(
            SHOP.rows(
                "SLICE(ROLLUP(DICE(ROLLUP(Sales, Time, year), amount > 10 AND amount < 500), Store, country), Time)"))
        .containsExactly("FR 111");
    assertThat(SHOP.traced("SPARQL")).hasSize(1);
  }

  @Test
  void countsOnceWhatLiesInTwoCellsThatPassed() {
    Programs border = new Programs(Shop.SALES + ":Lyon :in :DE .");
    assertThat(
            border.rows(
                "SLICE(DICE(ROLLUP(SLICE(Sales, Time), Store, country), amount > 100), Store)"))
        .containsExactly("1111");
  }

  @Test
  void anIriStandsForEveryAggregateOfAMeasure() {
    Programs open = new Programs(Shop.SALES.replace("; qb4o:aggregateFunction qb4o:Sum", ""));
    assertThat(open.rows("SLICE(SLICE(Sales, Time), Store)"))
        .containsExactly("empty 1111 277.75 1 1000");
    assertThat(open.rows("PROJECT(SLICE(SLICE(Sales, Time), Store), MEASURES([amount Max]))"))
        .containsExactly("1000");
    assertThat(open.execute("SLICE(Sales, MEASURES(<http://example.org/amount>))").measures())
        .isEmpty();
  }

  @Provide
  Arbitrary<String> damaged() {
    String program =
        "PREFIX e: <http://example.org/>; QUERY $a := ROLLUP(e:Sales, [Time], year);"
            + " $b := DICE($a, NOT (amount >= 1.5 OR Store|country|label = \"x\"@en) AND Store|city IN (Lyon));";
    return Arbitraries.integers()
        .between(0, program.length() - 3)
        .flatMap(
            at ->
                Arbitraries.strings()
                    .withChars("\"'\\[]<>()|$:;,#@.-1e \n\uD83D")
                    .ofMaxLength(3)
                    .map(text -> program.substring(0, at) + text + program.substring(at + 3)));
  }

  @Property(tries = 1000, seed = "11")
  void aDamagedProgramBindsOrFailsAtAPlace(@ForAll("damaged") String text) {
    try {
      assertThat(SHOP.bind(text).cube().name()).isEqualTo("Sales");
    } catch (QuboidException failure) {
      assertThat(failure.place()).isPresent();
    }
  }
}
