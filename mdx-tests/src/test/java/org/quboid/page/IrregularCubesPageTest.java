package org.quboid.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shared;
import org.quboid.testing.Shop;

/** Made-up cubes in three catalogs, small enough to add up by eye. */
class IrregularCubesPageTest {
  /** C has no children, and B a published total above its details. */
  private static final String TREE =
      """
      :Tree qb:structure [ qb:component [ qb:dimension :area ], [ qb:measure :n ; qb4o:aggregateFunction qb4o:Sum ] ] .
      :A1 skos:broader :A . :A2 skos:broader :A . :B1 skos:broader :B .
      [] qb:dataSet :Tree ; :area :A1 ; :n 1 .
      [] qb:dataSet :Tree ; :area :A2 ; :n 10 .
      [] qb:dataSet :Tree ; :area :B1 ; :n 100 .
      [] qb:dataSet :Tree ; :area :B ; :n 300 .
      [] qb:dataSet :Tree ; :area :C ; :n 5000 .
      """;

  private static final String RATES =
      """
      :Rates qb:structure [ qb:component [ qb:dimension :area ], [ qb:dimension :year ], [ qb:measure :rate ] ] .
      [] qb:dataSet :Rates ; :area :East ; :year "2024" ; :rate 5 .
      [] qb:dataSet :Rates ; :area :East ; :year "2025" ; :rate 6 .
      [] qb:dataSet :Rates ; :area :West ; :year "2024" ; :rate 7 .
      [] qb:dataSet :Rates ; :area :West ; :year "2025" ; :rate 2 .
      """;

  private static final String CONFIGURATION =
      """
      catalogs:
        Areas: {sources: tree.ttl}
        Plain: {sources: rates.ttl}
        Shop:
          sources: shop.ttl
          cubes:
            Sales:
              memberNames: path
              dimensions:
                Time: {hierarchies: {Calendar: {all: false, defaultMember: 2025}}}
      """;

  @RegisterExtension
  static final Site SITE = new Site(() -> QuboidDataSource.url(List.of(), Optional.of(write())));

  @Test
  void leavingOutAMemberKeepsShorterBranchesAndTheirTotals() {
    Visit visit = SITE.visit().click("Filter area: Level 1").select("Level", "Level 2").tick("A2");
    assertThat(visit.click(AriaRole.RADIO, "Leave these out").click("Apply").table())
        .endsWith("A|1", "B|300", "C|5,000", "Total|5,301");
    assertThat(visit.open("5,301").text("dialog [role=status]")).isEqualTo("3 observations");
  }

  @Test
  void aMeasureWithoutAnAggregateShowsItsValuesOrSaysWhyNot() {
    Visit visit = SITE.visit().select("Cube", "Plain: Rates");
    assertThat(visit.table()).containsExactly("area|2024|2025", "East|5|6", "West|7|2");
    assertThat(visit.top(1).table()).containsExactly("area|2024|2025", "West|7|2");
    assertThat(visit.press("ArrowUp").table()).endsWith("West|7|2", "East|5|6");
    assertThat(visit.click("Remove year").text(".outcome")).startsWith("No values");
    assertThat(visit.text(".notes")).contains("“rate” has no aggregate");
  }

  @Test
  void theTopIsTakenOverAllColumnsAndNotAtTheDefaultMember() {
    Visit visit = SITE.visit().select("Cube", "Shop: Sales").top(1);
    assertThat(visit.table()).containsExactly("country|2024", "Germany|1,000", "Total|1,000");
    assertThat(visit.click("Remove year").table()).endsWith("France|100", "Total|100");
    assertThat(visit.text(".notes")).isEqualTo("Time is 2025 by default.");
  }

  private static Path write() throws IOException {
    Path folder = Files.createDirectories(Shared.project("mdx-tests/target/irregular"));
    Files.writeString(folder.resolve("tree.ttl"), Cubes.PREFIXES + TREE);
    Files.writeString(folder.resolve("rates.ttl"), Cubes.PREFIXES + RATES);
    Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    return Files.writeString(folder.resolve("quboid.yaml"), CONFIGURATION);
  }
}
