package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Warning;
import org.quboid.testing.Shared;

/** The expected values are worked out from the six observations of the tiny sales cube. */
class SetFunctionsTest {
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
      DrilldownLevel({Store.[All]}) => All France Germany
      DrilldownLevel({Store.[All], Store.FR, Store.DE}) => All France Lyon Paris Germany Bonn Köln Ulm
      DrilldownLevel({Store.FR, Store.Lyon, Store.DE}, Store.Country) => France Lyon Germany Bonn Köln Ulm
      DrilldownLevel({Store.FR} * {Time.[2024]}, , 1) => France/2024 France/2024-01 France/2024-02
      DrilldownLevel({Store.FR}, , 1) => France
      DrilldownLevel({}) => ``
      DrilldownLevelTop($Countries, 1, , Amount) => France Paris Germany Bonn
      DrilldownLevelBottom({Store.[All], Store.FR}, 1, Store.Country) => All France Lyon
      DrilldownMember($Countries, {Store.DE}) => France Germany Bonn Köln Ulm
      DrilldownMember({Store.[All]}, {Store.[All], Store.FR}) => All France Germany
      DrilldownMember({Store.[All]}, {Store.[All], Store.FR}, RECURSIVE) => All France Lyon Paris Germany
      DrilldownMember($Countries * {Time.[All]}, {Store.DE}, Time) => France/All Germany/All Germany/2024 Germany/2025
      DrilldownMember({Store.FR} * $Years, {-{(Store.DE, Time.[2025]), (Store.FR, Time.[2024])}}) => France/2024 France/2025 France/2025-01
      DrilldownMemberTop($Countries, {Store.DE}, 2, Amount) => France Germany Bonn Köln
      DrilldownMemberBottom({Store.[All]}, Store.Members, 1, Amount, RECURSIVE) => All Germany Ulm
      DrillupLevel(Store.Members) => All France Germany
      DrillupLevel(Store.Members, Store.[(All)]) => All
      DrillupLevel($Cities) => Lyon Paris Bonn Köln Ulm
      DrillupMember(Store.Members, {Store.DE}) => All France Lyon Paris Germany
      ToggleDrillState({Store.FR, Store.Lyon, Store.DE}, $Countries) => France Germany Bonn Köln Ulm
      VisualTotals({Store.FR, Store.Lyon}, "* (**)") => France (*) Lyon
      Ytd(Time.[2024-02]) => 2024-01 2024-02
      PeriodsToDate(Time.[(All)], Time.[2025-01]) => 2024-01 2024-02 2025-01
      LastPeriods(5, Time.[2024-02]) => 2024-01 2024-02
      LastPeriods(-2, Time.[2024-02]) => 2024-02 2025-01
      OpeningPeriod(Time.[Month], Time.[2025]) => 2025-01
      ClosingPeriod(Time.[2024]) => 2024-02
      ClosingPeriod() => 2025
      ParallelPeriod(Time.[Year], 1, Time.[2025-01]) => 2024-01
      ParallelPeriod(Time.[Year], -1, Time.[2024-02]) => ``
      LastNonEmpty($Months, (Amount, Store.Lyon)) => 2024-02
      CurrentDateMember(Time, '"[Time].["yyyy"]"', BEFORE) => 2025
      CurrentDateMember(Time, '"[Time].["yyyy"].["yyyy-mm"]"', BEFORE) => 2025-01
      CurrentDateMember(Time, '"[Time].["yyyy"]"', AFTER) => ``
      Cousin(Store.Paris, Store.DE) => Köln
      Cousin(Store.Ulm, Store.FR) => ``
      Ancestors(Store.Lyon, 2) => France All
      Ancestors(Store.Lyon, Store.Country) => France
      Generate($Countries, TopCount(Store.CurrentMember.Children, 1, Amount)) => Paris Bonn
      Generate($Cities, Store.CurrentMember.Parent) => France Germany
      Generate($Countries, {Time.[2024]}, ALL) => 2024 2024
      Filter($Cities AS s, s.CurrentOrdinal > 2) => Köln Ulm
      Generate($Countries AS s, s.Current.FirstChild) => Lyon Bonn
      Extract(NonEmpty($Cities * {Time.[2025]}), Store) => Paris Köln
      NonEmpty($Cities) => Lyon Paris Bonn Köln
      NonEmpty($Cities, {Time.[2025]} * {Rating}) => Köln
      NonEmptyCrossJoin({Store.Lyon, Store.Köln}, $Years) => Lyon/2024 Köln/2025
      Exists($Cities, {Time.[2025]}, "Sales") => Paris Köln
      CachedExists($Cities, Store.FR, "any") => Lyon Paris
      Generate({Store.FR}, EXISTING $Cities) => Lyon Paris
      Order($Cities, Observations, BDESC, Amount, BASC) => Lyon Paris Köln Bonn Ulm
      Union({Store.FR}, {Store.DE}, {Store.FR}) => France Germany
      Union({Store.FR}, {Store.DE}, {Store.FR}, ALL) => France Germany France
      StrToSet("{Store.FR.Children}") => Lyon Paris
      StrToSet("{Store.FR, Store.DE}", CONSTRAINED) => France Germany
      StrToTuple("(Store.FR, Time.[2024])", Store, Time) => France/2024
      StrToSet("Store.Country").Item(1).FirstChild => Bonn
      ($Countries * $Years).Item("Germany", "2025") => Germany/2025
      $Cities.Item("[Store].[Bonn]") => Bonn
      Store.Levels(1) => France Germany
      Store.Levels("city").Members.Item(0) => Lyon
      Dimensions("Time").Levels(1).Members => 2024 2025
      Levels("[Store].[Geo].[Country]") => France Germany
      Unorder(NativizeSet(Cache($Countries))) => France Germany
      $Cities HAVING Amount > 35 => Paris Bonn
      NON EMPTY $Cities HAVING NOT Amount > 35 => Lyon Köln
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
      Generate($Countries, Store.CurrentMember.Member_Caption, " & ") => France & Germany
      Generate($Countries, Amount, ",") => 135,41
      SetToStr($Years) => {[Time].[Calendar].[Year].&[2024], [Time].[Calendar].[Year].&[2025]}
      TupleToStr((Store.[All], Amount)) => ([Store].[Geo].[All], [Measures].[Amount])
      StrToValue("Amount + 1") => 177
      Store.Levels.Count => 3
      Store.Lyon.Hierarchy.Levels.Count => 3
      Dimensions.Count => 4
      Dimensions(0).Name => Measures
      Store.Lyon.Level_Number => 2
      Store.Lyon.Parent.[MEMBER_KEY] => FR
      Store.Lyon.Parent.CHILDREN_CARDINALITY => 2
      Time.[2024].MemberValue + 1 => 2025
      IsLeaf(Store.Lyon) AND IsAncestor(Store.[All], Store.Lyon) AND NOT IsSibling(Store.Lyon, Store.Bonn) => true
      2 * 3 ^ 2 => 18
      Sum(VisualTotals({Store.FR, Store.Lyon}), Amount) => 60
      """)
  void values(String formula, String expected) {
    assertThat(desk.value(formula)).isEqualTo(expected);
  }

  @Test
  void visualTotalsCoverWhatFollowsThemAndPassThroughAnIntersection() {
    assertThat(
            desk.cells(
                """
        WITH SET s AS 'VisualTotals(Distinct(Hierarchize({Ascendants(Store.Lyon), Ascendants(Store.DE), Descendants(Store.DE)})))'
        SELECT NON EMPTY Hierarchize(Intersect(DrilldownLevel({Store.[All]}), s)) ON 0, {Amount, Rating} ON 1 FROM Sales"""))
        .isEqualTo(
            "Amount/All=71; Amount/France=30; Amount/Germany=41; Rating/All=3.25; Rating/France=4; Rating/Germany=2.5");
  }

  @Test
  void drillingTakesCalculatedChildrenWhenAsked() {
    String with = "WITH MEMBER Store.FR.Twice AS 2 * Store.Lyon SELECT ";
    assertThat(
            desk.cells(with + "DrilldownLevel({Store.FR},,,INCLUDE_CALC_MEMBERS) ON 0 FROM Sales"))
        .isEqualTo("France=135; Lyon=30; Paris=105; Twice=60");
    assertThat(desk.cells(with + "DrilldownLevel({Store.FR}) ON 0 FROM Sales"))
        .isEqualTo("France=135; Lyon=30; Paris=105");
    assertThat(
            desk.cells(
                with
                    + "{Store.FR.CalculatedChild('Twice'), StripCalculatedMembers({Store.Twice})} ON 0 FROM Sales"))
        .isEqualTo("Twice=60");
  }

  @Test
  void aCalculatedMemberSeesTheCurrentTupleOfANamedSet() {
    assertThat(
            desk.cells(
                "WITH SET s AS $Cities MEMBER n AS s.CurrentOrdinal SELECT Filter(s, n = 1) ON 0 FROM Sales"))
        .isEqualTo("Paris=105");
  }

  @Test
  void aRangeWithNullIsEmptyAndSaysSo() {
    QueryContext context = QueryContext.unlimited();
    assertThat(
            desk.execute("SELECT NULL : Store.Bonn ON 0 FROM Sales", Locale.ENGLISH, context)
                .axes()
                .get(0)
                .tuples())
        .isEmpty();
    assertThat(context.warnings()).extracting(Warning::code).contains("null-range");
  }

  @Test
  void everyPublishedClientStatementHasItsCells() throws IOException {
    List<String[]> cases =
        Files.readAllLines(Shared.path("cases/client-mdx.tsv")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("\t", -1))
            .toList();
    assertThat(cases)
        .isNotEmpty()
        .allSatisfy(line -> assertThat(desk.cells(line[1])).as(line[0]).isEqualTo(line[2]));
  }
}
