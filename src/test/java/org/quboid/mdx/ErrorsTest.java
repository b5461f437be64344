package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

class ErrorsTest {
  private static Desk desk;

  @BeforeAll
  static void open() {
    desk = MadeUp.irregular();
  }

  @AfterAll
  static void close() {
    desk.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      SELECT FROM Sale => 13 => There is no cube [Sale]. Did you mean [Sales]?
      SELECT [Store].[Germny] ON 0 FROM Sales => 8 => has no [Store].[Germny]. Did you mean [Store].[Geo].[Country].&[DE]?
      SELECT [Stor].[Germany] ON 0 FROM Sales => 8 => has no [Stor]. Did you mean [Store]?
      SELECT [Measures].[Amont] ON 0 FROM Sales => 8 => Did you mean [Measures].[Amount]?
      SELECT Store.CH.Chidren ON 0 FROM Sales => 8 => Did you mean Children?
      SELECT Store.Freiburg ON 0 FROM Sales => 8 => is ambiguous. It may be [Store].[Geo].[City].&[
      SELECT Ancestor(Time.m1, Store.City) ON 0 FROM Sales => 8 => is not in the hierarchy of
      SELECT TopPercent($Cities, -1) ON 0 FROM Sales => 8 => A percentage is 0 or more
      SELECT Time.Members ON 0 FROM Sales => 8 => Name one: [Time].[Calendar] or [Time].[Seasons].
      SELECT Filtr({}, 1) ON 0 FROM Sales => 8 => There is no function Filtr. Did you mean Filter?
      SELECT Filter(1, 1) ON 0 FROM Sales => 8 => No signature fits Filter(Number, Number). There is: Filter(Set, Logical).
      SELECT Order({}, 1, UP) ON 0 FROM Sales => 8 => Order(Set, Value, [Value | ASC | DESC | BASC | BDESC...])
      WITH MEMBER x AS '1 + "a"' SELECT FROM Sales => 21 => No signature fits Number + Text.
      WITH MEMBER x AS {Amount} SELECT FROM Sales => 18 => must be a value, but its type is Set.
      SELECT 1 ON 0 FROM Sales => 8 => An axis must be a set
          SELECT Amount - Rating ON 0 FROM Sales => 15 => An axis must be a set
      SELECT {Store.CH, Amount} ON 0 FROM Sales => 8 => The hierarchies must be the same
      SELECT FROM Sales WHERE (Store.CH, Store.DE) => 25 => [Store].[Geo] twice
      SELECT Store.CH ON 0 FROM Sales WHERE Store.DE => 8 => [Store].[Geo] is in WHERE and on axis 0.
      SELECT FROM Sales WHERE {Amount, Rating} => 25 => Several measures
      SELECT Store.CH : Store.Basel ON 0 FROM Sales => 17 => A range needs two stored members of one level
      SELECT {} ON ROWS FROM Sales => 8 => axis 1 but no axis 0
      SELECT {} ON 0, {} ON COLUMNS FROM Sales => 17 => axis 0 twice
      WITH MEMBER x AS 1 MEMBER x AS 2 SELECT FROM Sales => 27 => [Measures].[x] already exists.
      WITH MEMBER x AS 1, SOLVE_ORDER = 1.5 SELECT FROM Sales => 35 => whole number
      WITH MEMBER x AS x + Amount SELECT x ON 0 FROM Sales => 20 => [Measures].[x] refers to itself
      WITH MEMBER x AS y MEMBER y AS x SELECT x ON 0 FROM Sales => 18 => [Measures].[x] refers to itself
      WITH SET s AS {s} SELECT FROM Sales => 16 => The set [s] refers to itself.
      WITH SET s AS Filter(Store.CH, n) MEMBER n AS s.Count SELECT s ON 0 FROM Sales => 15 => The set [s] refers to itself
      SELECT Store.CH PROPERTIES populaton ON 0 FROM Sales => 28 => Did you mean population?
      SELECT FROM Sales CELL PROPERTIES VALU => 35 => Did you mean VALUE?
      """)
  void invalid(String mdx, int column, String reason) {
    QuboidException failure = desk.failure(mdx);
    assertThat(failure.reason()).contains(reason);
    assertThat(failure.place()).contains(Place.inQuery(1, column));
    assertThat(failure.kind()).isEqualTo(QuboidException.Kind.INVALID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select * from $system.mdschema_cubes",
        "CREATE SESSION CUBE x",
        "WITH CELL CALCULATION x FOR '{}' AS 1 SELECT FROM Sales"
      })
  void unsupported(String mdx) {
    QuboidException failure = desk.failure(mdx);
    assertThat(failure.kind()).isEqualTo(QuboidException.Kind.UNSUPPORTED);
    assertThat(failure.reason()).contains("not supported");
    assertThat(failure.place()).isPresent();
  }

  @Test
  void anErrorInOneCellLeavesTheOthers() {
    assertThat(
            desk.cells(
                "WITH MEMBER x AS IIf(Amount > 50, 'a', 1) * 2 SELECT {Store.CH, Store.DE} ON 0 FROM Sales WHERE x"))
        .isEqualTo(
            "Switzerland=2; Germany=!line 1, column 43: A number is needed here, not the text \"a\".");
  }

  @Test
  void severalMembersAreNoCurrentMember() {
    assertThat(
            desk.cells(
                "WITH MEMBER x AS Store.CurrentMember.Name SELECT x ON 0 FROM Sales WHERE {Store.CH, Store.DE}"))
        .contains("[Store].[Geo] has no one current member");
  }

  @Test
  void whatOnlyAnUnfetchedCellWouldCauseNeverShows() {
    assertThat(desk.value("IIf(IsEmpty(Amount), x, Amount)")).isEqualTo("1111");
    assertThat(desk.value("CoalesceEmpty(Amount, 'none') * 2")).isEqualTo("2222");
    assertThat(desk.set("IIf(IsEmpty(Amount), Store.Basel, Store.CH) : Store.CH"))
        .isEqualTo("Switzerland");
  }

  @Test
  void anAggregateThatHoldsItselfIsAnError() {
    assertThat(
            desk.failure(
                "WITH MEMBER Store.a AS Aggregate({Store.a, Store.CH}) SELECT Store.a ON 0 FROM Sales"))
        .hasMessageContaining("refers to itself");
  }

  @Test
  void deepNestingIsAnError() {
    assertThat(desk.value("(".repeat(199) + "1" + ")".repeat(199))).isEqualTo("1");
    assertThat(desk.value("1" + " + 1".repeat(899))).isEqualTo("900");
    for (String formula :
        List.of(
            "(".repeat(5000) + "1" + ")".repeat(5000),
            "1" + " + 1".repeat(5000),
            "NOT ".repeat(50_000) + "1")) {
      assertThat(desk.failure("WITH MEMBER x AS " + formula + " SELECT x ON 0 FROM Sales"))
          .hasMessageContaining("nested");
    }
  }

  @Test
  void aCancelledQueryStopsWhileItCalculates() {
    QueryContext context = QueryContext.unlimited();
    BackEnd cancelling =
        (subcube, given) -> {
          context.cancel();
          return new Cuboid.Builder(subcube.levels(), subcube.measures()).build();
        };
    Mdx mdx = new Mdx(List.of(desk.cube()), cancelling, Locale.ENGLISH);
    assertThatThrownBy(() -> mdx.execute("SELECT FROM Sales", context))
        .hasMessage("The query was cancelled.");
  }
}
