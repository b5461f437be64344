package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked out from the six observations of the tiny sales cube. */
class FunctionsTest {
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
      $Cities => Lyon Paris Bonn Köln Ulm
      Store.Members => All France Lyon Paris Germany Bonn Köln Ulm
      Store.Geo.Country => France Germany
      Store => All
      Measures.Members => Amount Rating Observations
      Store.DE.Children => Bonn Köln Ulm
      Store.DefaultMember.Children() => France Germany
      Store.Lyon.Children => ``
      Store.Lyon.Siblings => Lyon Paris
      Ascendants(Store.Ulm) => Ulm Germany All
      Leaves(Store) => Lyon Paris Bonn Köln Ulm
      Filter(Store.Members, IsGeneration(Store, 1)) => France Germany
      NameToSet("[Store].[Geo].[Country].&[DE]") => Germany
      {Store.Paris.NextMember, Store.Bonn.PrevMember, Store.Lyon.PrevMember, Store.Ulm.Parent} => Bonn Paris Germany
      {Store.[All].Parent.Parent, NULL} => ``
      {Store.Lyon.Lead(2), Store.Ulm.Lag(1), Store.DE.LastChild, Store.Ulm.FirstSibling} => Bonn Köln Ulm Bonn
      {$Cities.Item(2).Parent, $Cities.Item(9), (Store.Ulm, Time.[2024]).Item(0)} => Germany Ulm
      Store.Paris : Store.Köln => Paris Bonn Köln
      Store.Köln : Store.Paris => Paris Bonn Köln
      Store.Paris.Lag(2) : Store.Paris => ``
      NULL : Store.Bonn => ``
      Store.Bonn : NULL => ``
      Store.Köln : Store.Köln.Lead(5) => ``
      Store.Lyon.PrevMember : NULL => ``
      {Ancestor(Store.Ulm, Store.Country), Ancestor(Store.Ulm, 2), Ancestor(Store.Ulm, 0)} => Germany All Ulm
      {Ancestor(Store.FR, Store.City), Ancestor(Store.Ulm, 3), Ancestor(Store.Ulm, -1)} => ``
      Exists(Store.Members, {Store.FR}) => All France Lyon Paris
      Exists($Countries, {Store.Ulm}) => Germany
      Exists($Countries, $Years) => France Germany
      Exists($Countries, {}) => ``
      Exists($Countries * $Years, {(Time.[2025-01], Store.Lyon), (Time.[2024], Store.DE)}) => France/2025 Germany/2024
      TopSum($Cities, 145, Measures.Amount) => Paris Bonn
      TopSum($Cities, 0, Measures.Amount) => ``
      TopSum($Cities, 177) => Paris Bonn Lyon Köln Ulm
      BottomSum($Cities, 2, Measures.Amount) => Ulm Köln Lyon
      TopPercent($Cities, 60, Measures.Amount) => Paris Bonn
      TopPercent($Cities, 100, Measures.Amount) => Paris Bonn Lyon Köln
      BottomPercent($Cities, 17, Measures.Amount) => Ulm Köln Lyon
      TopPercent($Countries, 100, -Measures.Amount) => Germany France
      Descendants(Store.FR) => France Lyon Paris
      Descendants(Store.[All], Store.City) => Lyon Paris Bonn Köln Ulm
      Descendants(Store.[All], Store.Country, SELF_AND_BEFORE) => All France Germany
      Descendants(Store.[All], 1, before_and_after) => All Lyon Paris Bonn Köln Ulm
      Descendants(Store.FR, 0, AFTER) => Lyon Paris
      Descendants(Store.FR, Store.City, BEFORE) => France
      Descendants({Store.DE, Store.FR}, 1) => Bonn Köln Ulm Lyon Paris
      Descendants(Store.FR, , LEAVES) => Lyon Paris
      Descendants(Store.Lyon, Store.Country) => ``
      CrossJoin($Countries, $Years) => France/2024 France/2025 Germany/2024 Germany/2025
      Store.FR * Time.[2024] * Measures.Amount => France/2024/Amount
      {Store.FR * Time.[2024]} * {Measures.Amount} => France/2024/Amount
      ($Countries, Time.[2025]) => France/2025 Germany/2025
      CrossJoin({}, $Years) => ``
      Union({Store.Ulm, Store.FR}, $Countries) => Ulm France Germany
      Union({Store.Ulm, Store.FR}, $Countries, ALL) => Ulm France France Germany
      Except($Cities, Store.DE.Children) => Lyon Paris
      $Cities - {Store.Lyon} + {Store.FR} => Paris Bonn Köln Ulm France
      {-{Store.Lyon, Store.Ulm}} => Paris Bonn Köln
      Intersect($Cities, {Store.Ulm, Store.Lyon}) => Lyon Ulm
      Hierarchize({Store.Ulm, Store.Lyon, Store.DE, Store.[All]}) => All Lyon Germany Ulm
      Hierarchize({Store.Ulm, Store.Lyon, Store.DE, Store.[All]}, POST) => Lyon Ulm Germany All
      Filter($Cities, Measures.Amount > 35) => Paris Bonn
      Filter($Cities, Measures.Amount < 35) => Lyon Köln
      Filter($Cities, IsEmpty(Measures.Amount) OR Store.CurrentMember.Name = "Lyon") => Lyon Ulm
      Filter($Cities, Store.Parent IS Store.FR AND NOT Measures.Rating <= 1) => Lyon
      Filter($Cities, (Measures.Amount, Time.[2025])) => Paris Köln
      Order($Cities, Measures.Amount, BDESC) => Paris Bonn Lyon Köln Ulm
      Order($Cities, Measures.Amount, DESC) => Paris Lyon Bonn Köln Ulm
      Order(Store.Members, Measures.Amount) => All Germany Ulm Köln Bonn France Lyon Paris
      Order($Cities, Store.CurrentMember.Caption, BASC) => Bonn Köln Lyon Paris Ulm
      Order($Years * $Countries, Measures.Amount, ASC) => 2025/Germany 2025/France 2024/Germany 2024/France
      TopCount($Cities, 2, Measures.Amount) => Paris Bonn
      TopCount($Cities, 2) => Lyon Paris
      TopCount($Cities, -1, Measures.Amount) => ``
      BottomCount($Cities, 2, Measures.Amount) => Ulm Köln
      {Head($Cities), Tail($Cities, 2), Subset($Cities, 1, 2)} => Lyon Köln Ulm Paris Bonn
      IIf(Measures.Amount > 100, $Countries, $Cities) => France Germany
      """)
  void sets(String set, String expected) {
    assertThat(desk.set(set)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      1 + 2 * 3 - -4 => 11
      0.1 + 0.2 => 0.3
      748041259434197.62298986 * 3 => 2244123778302592.86896958
      1 / 8 => 0.125
      1 / 3 => 0.3333333333333333333333333333333333
      1e0 / 3 => 0.3333333333333333
      1 / 0 => Infinity
      NULL + 1 => 1
      NULL - 1 => -1
      NULL + NULL => ``
      NULL * 2 => ``
      NULL / 2 => ``
      2 / Store.Ulm => Infinity
      -Store.Ulm => ``
      Store.FR - Store.DE => 94
      Measures.Amount * Measures.Rating => 492.8
      (Measures.Amount, Store.[All].Parent) => ``
      (Store.Lyon, Time.[2024-02]).Value => 20
      "a" || 'b' + "c" => abc
      '1 + 1' => 2
      '"it''s"' => it's
      1 < 2 AND "b" > "a" XOR 1 <> 1 => true
      NULL = NULL => false
      Store.[All].Parent IS NULL => true
      Store.Ulm IS EMPTY => true
      IIf(Measures.Amount = 176, "yes", 0) => yes
      IIf(FALSE, Measures.Amount, NULL) => ``
      CoalesceEmpty(Store.Ulm, NULL, 7) => 7
      Sum($Cities) => 176
      Sum({Store.FR, Store.Lyon}, Measures.Amount) => 165
      Sum({Store.Ulm}) => ``
      Avg($Cities, Measures.Amount) => 44
      Min($Cities, Measures.Amount) => 1
      Max($Cities * $Years) => 100
      Count($Cities) => 5
      {(Store.FR, Time.[2024])}.Item(0).Count => 2
      {(Store.FR, Time.[2024])}.Count => 1
      ($Countries * $Years).Item(9).Count => 0
      IIf(Measures.Amount = 176, 1, Error("no")) => 1
      IIf(Measures.Amount = 176, Error("too much"), 1) => !line 1, column 58: too much
      Count($Cities, EXCLUDEEMPTY) => 4
      ($Cities * $Months).Count => 15
      Aggregate({Store.FR, Store.Lyon}) => 135
      Aggregate({Store.Lyon, Store.Bonn}, Measures.Rating) => 3
      Aggregate({Store.FR, Store.Lyon}, Measures.Amount * 2) => 270
      Aggregate({(Store.FR, Time.[2024-01]), (Store.Lyon, Time.[2024])}) => 130
      Aggregate({}) => ``
      Store.FR.Name || Store.FR.Caption => FRFrance
      Store.FR.UniqueName => [Store].[Geo].[Country].&[FR]
      Store.FR.Level.Name + Store.FR.Hierarchy.Name + Store.FR.Dimension.Name => CountryGeoStore
      Store.Lyon.Level.Ordinal => 2
      Store.FR.Properties("iri") => http://example.org/member/FR
      Store.FR.Properties("CHILDREN_CARDINALITY") => 2
      """)
  void values(String formula, String expected) {
    assertThat(desk.value(formula)).isEqualTo(expected);
  }

  @Test
  void everySignatureIsListedWithItsHelp() {
    List<MdxFunction> functions =
        new Mdx(List.of(), (subcube, context) -> null, Locale.ENGLISH).functions();
    assertThat(functions).allSatisfy(function -> assertThat(function.help()).endsWith("."));
    assertThat(functions)
        .filteredOn(function -> function.name().equals("Order"))
        .extracting(MdxFunction::parameterTypes)
        .containsExactly(List.of("Set", "Value", "[Value | ASC | DESC | BASC | BDESC...]"));
  }

  @Test
  void existsFollowsEveryParentAndCrossesHierarchies() {
    try (Desk irregular = MadeUp.irregular()) {
      assertThat(irregular.set("Exists($Countries, Store.Basel)")).isEqualTo("Germany Switzerland");
      assertThat(irregular.set("Exists($Years, Time.summer)")).isEqualTo("y1");
      assertThat(irregular.set("Exists($Months, (Time.y1, Time.winter))")).isEqualTo("m1");
      assertThat(irregular.set("Exists(Time.Season.Members, Time.y2)")).isEqualTo("winter");
    }
  }
}
