package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;
import org.quboid.testing.Shop;

/** The expected values are worked out from the observations of two small made-up cubes. */
class SubselectsTest {
  private static Desk desk;

  @BeforeAll
  static void open() {
    desk = Desk.tinySales();
  }

  @AfterAll
  static void close() {
    if (desk != null) {
      desk.close();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      SELECT Store.Members ON 0 FROM (SELECT {Store.Lyon, Store.DE} ON 0 FROM Sales) => All=71; France=30; Lyon=30; Germany=41; Bonn=40; Köln=1; Ulm=
      SELECT $Countries ON 0 FROM NON VISUAL (SELECT Store.Lyon ON 0 FROM Sales) => France=135
      SELECT {Store.FR, Store.DE} ON 0 FROM (SELECT Store.Lyon ON 0 FROM Sales) => France=30
      SELECT $Years ON 0 FROM (SELECT {Store.Lyon, Store.Köln} ON 0 FROM Sales) => 2024=30; 2025=1
      SELECT Rating ON 0 FROM (SELECT {Store.Lyon, Store.FR, Store.Bonn} ON 0 FROM Sales) => Rating=2.5
      SELECT $Countries ON 0 FROM (SELECT {Store.FR, Store.Bonn} ON 0 FROM (SELECT {Store.Paris, Store.DE} ON 0, Time.[2024] ON 1 FROM Sales)) => France=100; Germany=40
      SELECT $Countries ON 0 FROM (SELECT {(Store.Paris, Time.[2025]), (Store.DE, Time.[2024])} ON 0 FROM Sales) => France=5; Germany=40
      SELECT $Cities ON 0 FROM (SELECT TopCount($Cities, 1, Amount) ON 0 FROM (SELECT Time.[2024-02] ON 0 FROM Sales)) => Bonn=40
      SELECT $Cities ON 0 FROM (SELECT TopCount($Cities, 1, Amount) ON 0 FROM Sales WHERE Time.[2025]) => Paris=105
      SELECT $Cities ON 0 FROM (SELECT TopCount($Cities, 1, Amount) ON 0 FROM Sales) WHERE Time.[2024-02] => Bonn=40
      SELECT TopCount($Cities, 1, Amount) ON 0 FROM (SELECT Store.DE ON 0 FROM Sales) => Bonn=40
      SELECT FROM (SELECT Store.Lyon ON 0 FROM Sales) WHERE Store.DE => `=`
      SELECT FROM (SELECT {} ON 0 FROM Sales) => `=`
      SELECT $Cities ON 0 FROM (SELECT Filter($Cities, false) ON 0 FROM Sales) => ``
      SELECT Observations ON 0 FROM (SELECT (Amount, Store.DE) ON 0 FROM Sales) => Observations=2
      WITH MEMBER x AS Amount * 2 SELECT NON EMPTY $Countries ON 0 FROM (SELECT Store.Lyon ON 0 FROM Sales) WHERE x => France=60
      WITH MEMBER x AS (Amount, Store.[All]) SELECT $Countries ON 0 FROM (SELECT Store.Lyon ON 0 FROM Sales) WHERE x => France=176
      WITH SET s AS $Cities MEMBER x AS s.Count SELECT x ON 0 FROM (SELECT Store.FR ON 0 FROM Sales) => x=2
      SELECT Amount ON 0 FROM => Amount=176
      """)
  void subselects(String mdx, String expected) {
    assertThat(desk.cells(mdx)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      SELECT Time.Calendar.[Year] * Time.Seasons.Season ON 0 FROM Sales => y1/summer=10; y1/winter=1; y2/winter=1100
      SELECT Time.Calendar.[Year] ON 0 FROM Sales WHERE Time.Seasons.summer => y1=10
      SELECT {(Time.Calendar.y2, Time.Seasons.summer), (Time.Calendar.y1, Time.Seasons.summer)} ON 0 FROM Sales => y1/summer=10
      SELECT Time.Seasons.Season ON 0 FROM (SELECT Time.Calendar.y2 ON 0 FROM Sales) => winter=1100
      WITH MEMBER x AS Count(EXISTING Time.Calendar.[Month]) SELECT Time.Seasons.Season ON 0 FROM Sales WHERE x => summer=1; winter=2
      SELECT Store.Geo.Country ON 0 FROM (SELECT Store.Basel ON 0 FROM Sales) => Germany=1; Switzerland=1
      """)
  void hierarchiesOfOneDimensionNarrowEachOther(String mdx, String expected) {
    try (Desk irregular = MadeUp.irregular()) {
      assertThat(irregular.cells(mdx)).isEqualTo(expected);
    }
  }

  @Test
  void aSubselectTakesThePlaceOfADefaultMemberThatIsNotAll() {
    try (Desk shop =
        new Desk(
            Cubes.open(
                Shop.SALES,
                Settings.sales("dimensions: {Time: {hierarchies: {Calendar: {all: false}}}}")))) {
      assertThat(shop.cells("SELECT FROM Sales")).isEqualTo("=1011");
      assertThat(shop.cells("SELECT FROM (SELECT Time.[2025] ON 0 FROM Sales)")).isEqualTo("=100");
      assertThat(shop.cells("SELECT FROM (SELECT {Time.October, Time.[2025]} ON 0 FROM Sales)"))
          .isEqualTo("=110");
    }
  }
}
