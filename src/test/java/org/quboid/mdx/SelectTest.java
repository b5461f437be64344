package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.mdx.MdxResult.MemberProperty;

/** The expected values are worked out from the observations of each cube. */
class SelectTest {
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
      SELECT FROM Sales => =176
      select /* none */ from [sales] cell properties value; -- done => =176
      SELECT FROM Sales WHERE (Store.Lyon, Measures.Rating) => =4
      SELECT $Years ON ROWS, $Countries ON COLUMNS FROM Sales => 2024/France=130; 2024/Germany=40; 2025/France=5; 2025/Germany=1
      SELECT Amount ON 0, Store.FR ON 1, NON EMPTY $Persons ON AXIS(2) FROM Sales => c1/France/Amount=30; c2/France/Amount=105
      SELECT NON EMPTY $Years ON 0, NON EMPTY {Store.Ulm, Store.Lyon} ON 1 FROM Sales => Lyon/2024=30
      SELECT NON EMPTY $Cities ON 0 FROM Sales WHERE (Time.[2025], Rating) => Köln=4
      SELECT NON EMPTY {Amount, Rating} * Store.Paris ON 0 FROM Sales WHERE Time.[2025] => Amount/Paris=5
      SELECT FROM Sales WHERE {Store.FR, Store.Lyon} => =135
      SELECT FROM Sales WHERE {Store.Lyon, Store.Bonn} * Rating => =3
      SELECT FROM Sales WHERE {Store.DE, Store.Lyon, Store.Lyon} => =71
      SELECT FROM Sales WHERE ({Time.[2024-01], Time.[2024-02]}, {Store.Lyon, Store.Bonn}) => =70
      SELECT FROM Sales WHERE {(Store.Lyon, Time.[2024-01]), (Store.Bonn, Time.[2024-02])} => =50
      SELECT Amount ON 0 FROM Sales WHERE {} => Amount=
      SELECT NON EMPTY $Cities ON 0 FROM Sales WHERE {} => ``
      SELECT FROM Sales WHERE TopCount($Cities, 2, Amount) => =145
      SELECT NON EMPTY $Cities ON 0 FROM Sales WHERE {Time.[2024-02], Time.[2025-01]} => Lyon=20; Paris=5; Bonn=40; Köln=1
      WITH SET s AS TopCount($Cities, 1, Rating) SELECT s ON 0 FROM Sales WHERE Time.[2025] => Köln=1
      WITH SET s AS 'Head(t)' SET t AS $Cities MEMBER n AS t.Count SELECT n ON 0, s ON 1 FROM Sales => Lyon/n=5
      WITH MEMBER x AS (Amount, Store.Paris) SELECT x ON 0 FROM Sales WHERE {Store.Lyon, Store.Bonn} => x=105
      WITH MEMBER x AS (Amount, Store.FR) SELECT x ON 0 FROM Sales WHERE {(Store.Lyon, Time.[2024-02]), (Store.Bonn, Time.[2025])} => x=25
      WITH MEMBER x AS Amount / Observations SELECT x ON 0 FROM Sales WHERE {Store.Lyon, Store.Paris} => x=33.75
      WITH MEMBER Store.a AS Aggregate({Store.FR, Store.Lyon}) SELECT {Amount, Rating} ON 0, Store.Geo.a ON 1 FROM Sales => a/Amount=135; a/Rating=3
      WITH MEMBER x AS Amount / Observations MEMBER Store.a AS Aggregate({Store.Lyon, Store.Paris}), SOLVE_ORDER = 5 SELECT x ON 0 FROM Sales WHERE Store.a => x=33.75
      WITH MEMBER Store.a AS Aggregate({Store.Lyon, Store.Bonn}) SELECT Amount ON 0 FROM Sales WHERE {Store.a, Store.FR} => Amount=175
      WITH MEMBER Store.a AS Store.Lyon * 2 SELECT Amount ON 0 FROM Sales WHERE {Store.a, Store.DE} => Amount=101
      WITH MEMBER x AS Amount * 2 + 1, SOLVE_ORDER = 2 MEMBER Store.b AS Store.FR + Store.DE, SOLVE_ORDER = 1 SELECT FROM Sales WHERE (x, Store.b) => =353
      WITH MEMBER x AS Amount * 2 + 1, SOLVE_ORDER = -2 MEMBER Store.b AS Store.FR + Store.DE SELECT FROM Sales WHERE (x, Store.b) => =354
      WITH MEMBER Store.FR.z AS 7 SELECT Store.City.AllMembers ON 0 FROM Sales => Lyon=30; Paris=105; z=7; Bonn=40; Köln=1; Ulm=
      WITH MEMBER x AS 7, CAPTION = "Seven" SELECT AddCalculatedMembers({Amount}) ON 0 FROM Sales => Amount=176; Seven=7
      WITH MEMBER x AS Amount + (x, Time.PrevMember) SELECT $Months ON 0 FROM Sales WHERE x => 2024-01=110; 2024-02=170; 2025-01=176
      WITH MEMBER x AS 1 SELECT NON EMPTY Store.DE.Children ON 0 FROM Sales WHERE x => Bonn=1; Köln=1; Ulm=1
      WITH MEMBER x AS (Amount, Time.PrevMember) SELECT NON EMPTY Store.Lyon * $Months ON 0 FROM Sales WHERE x => Lyon/2024-02=10; Lyon/2025-01=20
      """)
  void cells(String mdx, String expected) {
    assertThat(desk.cells(mdx)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      SELECT $Countries ON 0 FROM Sales => Germany=101; Luxembourg=1000; Switzerland=11
      SELECT {Amount, Rating} ON 0 FROM Sales WHERE {Store.CH, Store.DE} => Amount=111; Rating=3
      WITH MEMBER x AS Aggregate({Store.CH, Store.CurrentMember}, Amount) MEMBER y AS Aggregate({Store.DE, Store.CurrentMember}, Amount) SELECT {x, y} ON 0, $Countries ON 1 FROM Sales => Germany/x=111; Germany/y=101; Luxembourg/x=1011; Luxembourg/y=1101; Switzerland/x=11; Switzerland/y=111
      WITH MEMBER x AS Count(Descendants({Store.[All]}, , LEAVES)) SELECT x ON 0 FROM Sales => x=5
      SELECT Hierarchize({Store.Basel, Store.CH, Store.LU}) ON 0 FROM Sales => Luxembourg=1000; Switzerland=11; Basel=1
          SELECT Hierarchize({Store.Basel, Store.DE, Store.LU}) ON 0 FROM Sales => Germany=101; Basel=1; Luxembourg=1000
          SELECT $Years ON 0, Time.Seasons.Season.Members ON 1 FROM Sales => summer/y1=10; summer/y2=; winter/y1=1; winter/y2=1100
      SELECT NON EMPTY Time.Season.Members * $Years ON 0 FROM Sales => summer/y1=10; winter/y1=1; winter/y2=1100
      SELECT $Years ON 0 FROM Sales WHERE {Time.Seasons.m2, Time.Seasons.m3} => y1=10; y2=1100
      WITH MEMBER x AS Store.Properties("population") SELECT Store.CH.Children ON 0 FROM Sales WHERE x => Basel=170; Freiburg=38
      WITH MEMBER x AS Store.Properties("currency") SELECT Store.&[Fribourg] ON 0 FROM Sales WHERE x => Freiburg=CHF
      """)
  void nonStrictAndParallelHierarchies(String mdx, String expected) {
    try (Desk irregular = MadeUp.irregular()) {
      assertThat(irregular.cells(mdx)).isEqualTo(expected);
    }
  }

  @Test
  void anEmptyAxisStillHasItsHierarchies() {
    MdxResult result = desk.execute("SELECT Filter($Cities, FALSE) * $Years ON 0 FROM Sales");
    assertThat(result.axes().get(0).hierarchies())
        .extracting(Hierarchy::name)
        .containsExactly("Geo", "Calendar");
    assertThat(result.slicer().tuples()).containsExactly(List.of());
  }

  @Test
  void theSlicerHasWhatWhereNamed() {
    MdxResult.Axis slicer =
        desk.execute("SELECT FROM Sales WHERE {Store.FR, Store.Lyon} * Rating").slicer();
    assertThat(slicer.tuples()).map(Desk::captions).containsExactly("France/Rating", "Lyon/Rating");
  }

  @Test
  void propertiesAreThoseAskedFor() {
    try (Desk irregular = MadeUp.irregular()) {
      MdxResult result =
          irregular.execute(
              "SELECT $Cities DIMENSION PROPERTIES parent_unique_name, [Store].[Geo].[City]KEY0,"
                  + " [Store].[Geo].[City].[population] ON 0 FROM Sales CELL PROPERTIES Value, LANGUAGE");
      Level city = result.axes().get(0).hierarchies().get(0).bottom();
      assertThat(result.axes().get(0).properties())
          .containsExactly(
              new MemberProperty.Standard("PARENT_UNIQUE_NAME", Optional.empty()),
              new MemberProperty.Standard("KEY0", Optional.of(city)),
              new MemberProperty.OfLevel(city, city.attributes().get(0)));
      assertThat(result.cellProperties()).containsExactly("VALUE", "LANGUAGE");
    }
  }

  @Test
  void aFormatStringIsAnExpressionInTheCell() {
    MdxResult result =
        desk.execute(
            "WITH MEMBER x AS Amount * 10, FORMAT_STRING = IIf(x > 500, '#,##0.0', '0 \"only\"') SELECT $Countries ON 0 FROM Sales WHERE x",
            Locale.GERMANY,
            QueryContext.unlimited());
    assertThat(result.cell(1))
        .isEqualTo(
            new MdxResult.Cell(new BigDecimal("1350"), "1.350,0", "#,##0.0", null, Map.of()));
    assertThat(result.cell(0).formattedValue()).isEqualTo("410 only");
  }
}
