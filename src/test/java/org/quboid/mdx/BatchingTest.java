package org.quboid.mdx;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

class BatchingTest {
  private static final int HUGE = 3000;
  private static final List<MadeUp.Sale> SPARSE = MadeUp.sales(HUGE, 200);

  private static Desk small;
  private static Desk large;
  private static Desk huge;

  @BeforeAll
  static void open() {
    small = MadeUp.regular(14, MadeUp.sales(14, 300));
    large = MadeUp.regular(48, MadeUp.sales(48, 900));
    huge = MadeUp.regular(HUGE, SPARSE);
  }

  @AfterAll
  static void close() {
    List.of(small, large, huge).forEach(Desk::close);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      SELECT Measures.Members ON 0, $Cities * $Months ON 1 FROM Sales => 1
      SELECT NON EMPTY $Months ON 0, NON EMPTY $Cities * $Persons ON 1 FROM Sales => 1
      SELECT Store.Members ON 0, Time.Members ON 1 FROM Sales => 9
      SELECT NON EMPTY Store.Members ON 0, NON EMPTY Time.Members ON 1 FROM Sales => 9
      SELECT $Cities ON 0 FROM Sales WHERE {Time.y0, Time.m13} => 1
      WITH MEMBER x AS Amount / (Amount, Store.Parent) SELECT x ON 0, $Cities * $Months ON 1 FROM Sales => 2
      WITH MEMBER x AS Amount / Observations SELECT x ON 0, NON EMPTY $Cities * $Months ON 1 FROM Sales => 1
      WITH MEMBER x AS IIf(Amount > 50, (Rating, Store.Parent), Sum($Years)) SELECT x ON 0, $Cities ON 1 FROM Sales => 3
      WITH MEMBER x AS IIf(Amount > 0, (x, Time.PrevMember), 0) + 1 SELECT x ON 0, Tail($Months) ON 1 FROM Sales => 1
      WITH MEMBER x AS Aggregate(Time.m0 : Time.CurrentMember, Rating) SELECT x ON 0, $Months ON 1 FROM Sales => 3
      WITH MEMBER x AS Sum(TopCount($Persons, 2, Amount)) SELECT x ON 0, $Cities ON 1 FROM Sales => 1
      SELECT Order($Cities, Amount, BDESC) ON 0 FROM Sales => 1
      SELECT Order($Cities, Amount, DESC) ON 0, $Months ON 1 FROM Sales => 3
      SELECT Filter($Cities, Amount > 9 AND Rating > 2) ON 0, $Months ON 1 FROM Sales => 2
      SELECT TopCount(Filter($Cities, Amount > 9), 3, (Rating, Time.y0)) ON 0, $Months ON 1 FROM Sales => 3
      """)
  void theNumberOfSubcubesDoesNotGrowWithTheCells(String mdx, int subcubes) {
    for (Desk desk : List.of(small, large)) {
      desk.execute(mdx);
      assertThat(desk.asked()).hasSize(subcubes);
    }
  }

  @Test
  void aFormulaThatFindsItsCellsOneByOneGetsTheWholeLevel() {
    large.execute(
        "WITH MEMBER x AS (x, IIf(Amount > 0, Time.PrevMember, NULL)) + 1 SELECT x ON 0, Tail($Months) ON 1 FROM Sales");
    assertThat(large.asked()).hasSize(4);
  }

  @Test
  void onlyTheMembersAndMeasuresAskedForAreFetched() {
    large.execute("SELECT TopCount($Cities, 2, Amount) ON 0, $Months ON 1 FROM Sales WHERE Rating");
    Subcube cells = large.asked().get(1);
    assertThat(cells.measures()).extracting(Measure::name).containsExactly("Rating");
    assertThat(cells.filter())
        .isInstanceOfSatisfying(
            Condition.MemberIn.class, cities -> assertThat(cities.members()).hasSize(2));
  }

  /** The product has 27 billion tuples, so listing it could not succeed. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT NON EMPTY $Cities * $Months * $Persons ON 0 FROM Sales",
        "SELECT NON EMPTY Hierarchize({CrossJoin(Hierarchize($Cities * $Months), $Persons)}) ON 0 FROM Sales",
        "SELECT NON EMPTY {Order(Filter($Cities * $Months * $Persons, Store.CurrentMember.Name <> 'x'), 1, BASC)} ON 0 FROM Sales",
        "SELECT Filter($Cities * $Months * $Persons, NOT IsEmpty(Amount)) ON 0 FROM Sales",
        "SELECT Filter($Cities * $Months * $Persons, 1 = 1 AND (Amount < 5 OR 5 <= Amount)) ON 0 FROM Sales",
        "WITH SET s AS $Cities * $Months * $Persons SELECT NON EMPTY Union(s, s) ON 0 FROM Sales",
        "WITH MEMBER x AS Amount * Amount / Amount SELECT NON EMPTY ($Cities, $Months, $Persons) ON 0, x ON 1 FROM Sales"
      })
  void nonEmptyFollowsTheObservations(String mdx) {
    List<String> expected =
        SPARSE.stream()
            .sorted(Comparator.comparingInt(MadeUp.Sale::city).thenComparingInt(MadeUp.Sale::month))
            .map(
                sale ->
                    "c%d/m%d/p%d=%d"
                        .formatted(sale.city(), sale.month(), sale.person(), sale.amount()))
            .toList();
    assertThat(huge.cells(mdx).replace("x/", "")).isEqualTo(String.join("; ", expected));
    assertThat(huge.asked()).hasSize(1);
  }

  @Test
  void theLargestCellsOfAProductAreFoundWithoutListingIt() {
    String expected =
        SPARSE.stream()
            .map(MadeUp.Sale::amount)
            .sorted(Comparator.reverseOrder())
            .limit(3)
            .map(amount -> "=" + amount)
            .collect(joining("; "));
    assertThat(
            huge.cells("SELECT TopCount($Cities * $Months * $Persons, 3, Amount) ON 0 FROM Sales")
                .replaceAll("c\\d+/m\\d+/p\\d+", ""))
        .isEqualTo(expected);
  }

  @Test
  void aLevelOfAProductIsDrilledWithoutListingIt() {
    String drilled =
        "SELECT NON EMPTY DrilldownLevel($Cities * $Months * {Customer.[All]}, Customer.People.Levels(0)) ON 0 FROM Sales";
    assertThat(huge.execute(drilled).axes().get(0).tuples()).hasSize(2 * SPARSE.size());
  }

  /** A set with a name is gone through whole, so it gives the expected tuples. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Filter(%s, Amount > 20)",
        "Filter(%s, IsEmpty(Amount) AND Store.CurrentMember.Caption = 'c3' AND Time.CurrentMember.Caption = 'm3')",
        "Filter(%s, (Amount, Time.PrevMember) > 20 OR Rating > 3)",
        "Filter(%s, Amount > 90 OR Store.CurrentMember.Caption + Time.CurrentMember.Caption = 'c3m3')",
        "Filter(%s, NOT IsEmpty((Amount, Customer.[All])) AND Customer.CurrentMember.Caption = 'p1')",
        "TopCount(%s, 40, (Amount, Store.Parent))",
        "TopCount(%s, 1000, -Amount)",
        "NON EMPTY Order(%s, Amount, DESC)"
      })
  void narrowingAProductFirstChangesNoAnswer(String form) {
    String product = "$Cities * $Months * Head($Persons, 6)";
    assertThat(large.cells("SELECT " + form.formatted(product) + " ON 0 FROM Sales"))
        .isNotEmpty()
        .isEqualTo(
            large.cells(
                "WITH SET s AS "
                    + product
                    + " SELECT "
                    + form.formatted("s")
                    + " ON 0 FROM Sales"));
  }

  @Test
  void aProductTooLargeToListIsAnError() {
    assertThat(huge.failure("SELECT $Cities * $Months ON 0 FROM Sales"))
        .hasMessageContaining("A set of 9,000,000 tuples is too large");
  }

  @Test
  void aRunningTotalMayGoBackThroughThousandsOfCells() {
    assertThat(
            huge.cells(
                "WITH MEMBER x AS Amount + (x, Time.PrevMember) SELECT Tail($Months) ON 0 FROM Sales WHERE x"))
        .isEqualTo("m2999=" + SPARSE.stream().mapToInt(MadeUp.Sale::amount).sum());
    assertThat(huge.asked()).hasSize(1);
  }

  @Test
  void aCircleThroughThousandsOfCellsIsAnError() {
    String mdx =
        "WITH MEMBER x AS (x, IIf(Time.PrevMember IS NULL, Time.m2999, Time.PrevMember)) SELECT Time.m5 ON 0 FROM Sales WHERE x";
    assertThat(huge.failure(mdx)).hasMessageContaining("refers to itself");
  }

  @Test
  void aLevelIsNotReadUntilOneOfItsMembersIsNeeded() {
    Level.Definition unreadable =
        new Level.Definition(
            Identity.named("Item"),
            Level.Type.REGULAR,
            List.of(),
            9_000_000,
            () -> {
              throw new AssertionError("The level was read.");
            });
    Hierarchy.Definition items =
        new Hierarchy.Definition(Identity.named("Items"), "", true, List.of(unreadable));
    Cube cube =
        new Cube(
            Identity.named("Sales"),
            List.of(new Dimension.Definition(Identity.named("Stock"), List.of(items))),
            List.of(),
            List.of());
    Mdx mdx =
        new Mdx(
            List.of(cube),
            (subcube, context) -> new Cuboid.Builder(subcube.levels(), subcube.measures()).build(),
            Locale.ENGLISH);
    MdxResult none =
        mdx.execute("SELECT NON EMPTY Stock.Members ON 0 FROM Sales", QueryContext.unlimited());
    MdxResult count =
        mdx.execute(
            "WITH MEMBER n AS Stock.Item.Members.Count SELECT FROM Sales WHERE n",
            QueryContext.unlimited());
    assertThat(none.axes().get(0).tuples()).isEmpty();
    assertThat(count.cell(0).value()).isEqualTo(9_000_000L);
  }
}
