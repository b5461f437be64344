package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.quboid.driver.CubeQuery.Filter;
import org.quboid.testing.Programs;
import org.quboid.testing.Shop;

class CubeQueryTest {
  /** A made-up cube in the shape of the example in "Interacting with Statistical Linked Data". */
  private static final String FILINGS =
      """
      :Filings qb:structure [ qb:component [ qb4o:level :issuer ; qb:order 1 ], [ qb4o:level :dtstart ; qb:order 2 ],
          [ qb4o:level :dtend ; qb:order 3 ], [ qb4o:level :segment ; qb:order 4 ],
          [ qb:measure :Cost ; qb4o:aggregateFunction qb4o:Sum ], [ qb:measure :Revenue ; qb4o:aggregateFunction qb4o:Sum ] ] .
      [] qb:dataSet :Filings ; :issuer :a ; :dtstart :s1 ; :dtend :e1 ; :segment :health ; :Cost 1 ; :Revenue 5 .
      [] qb:dataSet :Filings ; :issuer :a ; :dtstart :s2 ; :dtend :e1 ; :segment :homes ; :Cost 20 ; :Revenue 5 .
      [] qb:dataSet :Filings ; :issuer :a ; :dtstart :s2 ; :dtend :e1 ; :segment :timber ; :Cost 300 ; :Revenue 5 .
      [] qb:dataSet :Filings ; :issuer :b ; :dtstart :s1 ; :dtend :e2 ; :segment :homes ; :Cost 4000 ; :Revenue 5 .
      """;

  private static final String ODD = "a \"b\" ]);\n\\ # \\\u2028";
  private static final Programs CUBES =
      new Programs(
          Shop.SALES
              + FILINGS
              + ":country qb4o:hasAttribute rdfs:label . :DE rdfs:label '''a \"b\" ]);\n\\\\ # \\\\\u2028''' .");

  private final CubeQuery byCity = CubeQuery.from("Sales").slice("Time");

  private static void assertGives(CubeQuery query, String... rows) {
    assertThat(CUBES.rows(query.toCql())).containsExactly(rows);
    assertThat(CUBES.warnings()).isEmpty();
    assertThat(CUBES.traced("Subcube")).hasSize(1);
    assertThat(CUBES.traced("SPARQL")).hasSize(1);
  }

  @Test
  void nestsProjectionDiceAndSlice() {
    assertGives(
        CubeQuery.from("http://example.org/Filings")
            .project("http://example.org/Cost")
            .dice(Filter.members("segment", "segment", "http://example.org/health", "homes"))
            .slice("segment")
            .slice("dtstart"),
        "a e1 21",
        "b e2 4000");
  }

  @Test
  void asksForTheFullCubeAPointAndTheTotal() {
    CubeQuery sales = CubeQuery.from("Sales");
    assertGives(
        sales, "Lyon 2024-09 1", "Lyon 2024-10 10", "Paris 2025-01 100", "Bonn 2024-09 1000");
    assertGives(
        sales.dice(
            Filter.members("Store", "city", "Lyon")
                .and(Filter.members("Time", "month", "October"))),
        "Lyon 2024-10 10");
    assertGives(byCity.slice("Store"), "1111");
  }

  @Test
  void rollsUpAndDrillsDown() {
    CubeQuery large =
        byCity
            .rollUp("Store", "country")
            .dice(Filter.attribute("Store", "country", "population", ">", 70));
    assertGives(large, "DE 1000");
    assertGives(large.drillDown("Store", "city"), "Bonn 1000");
  }

  @Test
  void combinesFiltersInTheOrderOfTheCalls() {
    Filter large = Filter.measure("amount", ">", 50.5);
    Filter bonn = Filter.members("Store", "city", "Bonn");
    Filter lyon = Filter.members("Store", "city", "Lyon");
    assertGives(byCity.dice(large.and(bonn).or(lyon)), "Lyon 11", "Bonn 1000");
    assertGives(byCity.dice(large.and(bonn.or(lyon))), "Bonn 1000");
    assertGives(byCity.dice(bonn.or(lyon).negate()), "Paris 100");
  }

  @Test
  void textStaysText() {
    assertGives(byCity.dice(Filter.attribute("Store", "country", "label", "=", ODD)), "Bonn 1000");
    assertGives(byCity.dice(Filter.members("Store", "country", ODD)), "Bonn 1000");
  }

  @Test
  void refusesWhatCqlCannotSay() {
    assertThatThrownBy(() -> Filter.measure("amount", "> 0 OR amount <", 1))
        .hasMessageContaining("A comparison is one of");
    assertThatThrownBy(() -> Filter.measure("amount", ">", Double.NaN))
        .hasMessageContaining("finite");
    assertThatThrownBy(byCity::project).hasMessageContaining("At least one name");
  }
}
