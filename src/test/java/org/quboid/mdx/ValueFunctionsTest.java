package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;

/**
 * Lyon sold 30, Paris 105, Bonn 40, Köln 1 and Ulm nothing. The expected values are those of
 * Mondrian 3.11 or, where docs/mdx-values.md lists a difference, follow from the definitions.
 */
class ValueFunctionsTest {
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
      -2 / Store.Ulm => Infinity
      Divide(1, 0) => ``
      Divide(1, Store.Ulm, 7) + Divide(1, 8, 7) => 7.125
      Power(1.1, 2) + Power(2, -2) => 1.46
      Power(10, 5000) => Infinity
      Median($Cities, Amount) => 35
      Median({Store.Ulm}, Amount) => ``
      FirstQ($Cities, Amount) => 15.5
      ThirdQ($Cities, Amount) => 72.5
      FirstQ(Head($Cities, 3), Amount) => 30
      Percentile($Cities, Amount, 10) => 9.7
      Percentile($Cities, Amount, 150) + Percentile($Cities, Amount, -5) => 106
      VarP($Cities, Amount) => 1445.5
      Var({Store.Lyon}, Amount) => NaN
      Covariance($Cities, Amount, Amount * Amount) => 163370.5
      LinRegSlope($Cities, Amount) => 1
      LinRegSlope({}, Amount) => ``
      Max($Cities, IIf(Amount = 105, 0 / 0, Amount)) => 40
      DistinctCount({$Cities, $Cities}) => 4
      Rank(Store.Bonn, $Cities) => 3
      Rank(Store.Bonn, {}) => 0
      Rank(Store.Lyon.PrevMember, $Cities) => ``
      Rank(Store.Bonn, $Cities, Amount) => 2
      Rank(Store.Ulm, $Cities, Amount) => 5
      Rank(Store.Köln, $Cities, IIf(Amount > 20, 5, 1)) => 4
      Store.Bonn IN $Cities AND Store.FR NOT IN $Cities => true
      "abc" MATCHES "(?i)A.*" AND "abc" NOT MATCHES "b" => true
      (Store.FR, Time.[2024]) IS (Time.[2024], Store.FR) => true
      Store.FR.Hierarchy IS Store.Geo AND NOT Store.FR.Dimension IS Time => true
      IIf(Amount > 1, Store.Country, Store.City).Name => Country
      CoalesceEmpty(NullValue(), ValidMeasure(Amount)) => 176
      Len(NULL) + Len("abc") + Val(Store.Ulm) => 3
      Abs(Store.Ulm) => ``
      Left(NULL, 1) => ``
      IsError(Sqr(Store.FR.Properties("caption"))) AND NOT IsError(Amount) => true
      IsNumeric("1.5") AND IsNull(NULL) AND IsDate("Feb 9, 1969") AND NOT IsDate("2/30/2020") => true
      IsArray($Cities) AND IsObject(Store.FR) AND IsMissing() AND NOT IsObject(1) => true
      TypeName("a") || TypeName(Now()) || TypeName(1e0) => StringDateDouble
      CInt(2.5) + CInt(3.5) + CByte("200") + CDbl("1.5") => 207.5
      CBool(0.4) AND CBool("true") AND NOT CBool("0") => true
      Int(-2.5) * Fix(-2.5) * Sgn(-7) * Abs(-1) => -6
      Round(2.5) + Round(-2.5) + Round(0.125, 2) + Round(1250, -2) => 1301.13
      Mod(-7, 3) + Mod(7.5, -2) => 1.5
      Hex(-1) || Oct(8) || Str(2) || CStr(2.50) => FFFFFFFF10 22.5
      Val(" 1 2.5x") + Val("&HFF") + Val("x") + Val("1e2") => 367.5
      RGB(1, 2, 3) => 197121
      UCase(Left("abc", 2)) || LCase(Right("ABC", 9)) || Mid("abc", 2) || Mid("abc", 5) => ABabcbc
      "<" || Trim(" a ") || LTrim(" b ") || RTrim(" c ") || Space(1) || ">" => <ab  c >
      String(3, "xy") || StrReverse("ab") || Chr(233) || ChrB(321) || Left(2024, 2) => xxxbaéA20
      Asc("é") + AscB("€") => 405
      InStr("abc", "B") + InStr(3, "abcb", "B", 1) => 4
      InStrRev("abcb", "b") * 10 + InStrRev("abcbc", "bc", 4) => 42
      Replace("aXaXa", "a", "b", 2) || Replace("aXaXa", "x", "", , 1, 1) => aXbXbaaXa
      StrComp("a", "C") - StrComp("a", "C", 1) => 2
      Format(Store.Lyon, "0.0") || Format("a", ">") || Format(Store.Ulm, "0") => 30.0A
      FormatNumber(1234.5678) || FormatNumber(-0.5, 1, 0, -1) => 1,234.568(.5)
      FormatCurrency(1234.5) || FormatPercent(12.3456) => $1,234.501,235%
      FormatDateTime("2024-12-29", 1) => December 29, 2024
      CDate("February 9, 1969 3:04:05 PM") => 1969-02-09T15:04:05
      CDate("1/2/2020") => 2020-01-02T00:00
      CDate("12:30 AM") => 1970-01-01T00:30
      CDate(45655.5) => 2024-12-29T12:00
      DateSerial(2020, 14, 0) => 2021-01-31T00:00
      TimeSerial(25, 1, 1) => 1970-01-02T01:01:01
      DateAdd("m", 1, "2024-01-31") => 2024-02-29T00:00
      DateAdd("m", -0.5, "2024-12-29") => 2024-12-14T00:00
      DateAdd("q", -1, "2024-12-29") + 1.5 => 2024-09-30T12:00
      DateDiff("yyyy", "2024-12-29", "2025-01-06") + DateDiff("q", "2024-12-29", "2025-01-06") => 2
      DateDiff("ww", "2024-12-29", "2025-01-06", 2) * 10 + DateDiff("w", "2024-12-29", "2025-01-06") => 21
      DateDiff("h", "2025-01-06", "2024-12-29") => -192
      DatePart("ww", "2024-12-29") * 100 + DatePart("ww", "2024-12-29", 2, 2) => 152
      Weekday("2024-12-29", 2) + Year("2024-12-29") + Month("2024-12-29") + Day("2024-12-29") => 2072
      Hour("3:04:05 PM") + Minute("3:04:05") + Second(TimeValue("3:04:05")) => 24
      MonthName(2, TRUE) || WeekdayName(1, FALSE, 2) => FebMonday
      DateSerial(2024, 3, 1) - DateSerial(2024, 2, 1) => 29
      DateValue(Now()) = Date() AND Time() < Now() AND Timer() >= 0 => true
      CurrentDateString("yyyy") = CStr(Year(Now())) => true
      """)
  void exact(String formula, String expected) {
    assertThat(desk.value(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      Cast(-2.7 AS INTEGER) + Cast("2.7" AS NUMERIC) => 0.7
      Cast(Amount AS STRING) || Cast(1 = 1 AS String) => 176true
      Cast(Store.Ulm AS STRING) => ``
      Cast("true" AS BOOLEAN) AND NOT Cast(NULL AS BOOLEAN) => true
      CASE WHEN Amount < 1 THEN "a" WHEN Amount > 1 THEN "b" ELSE "c" END => b
      CASE WHEN 1 = 2 THEN 1 END => ``
      CASE Store.Lyon WHEN 1 THEN "a" WHEN 30 THEN "b" END => b
      CASE Store.Lyon.Parent WHEN Store.DE THEN Store.Bonn ELSE Store.Paris END => 105
      Count(CASE "a" WHEN "a" THEN $Cities ELSE $Countries END) => 5
      """)
  void forms(String formula, String expected) {
    assertThat(desk.value(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      Stdev($Cities, Amount) => 43.901404685195814
      StddevP($Cities, Amount) * StdevP($Cities, Amount) => 1445.5
      Variance($Cities, Amount) => 1927.3333333333333
      CovarianceN($Cities, Amount, Amount * Amount) => 217827.33333333334
      Correlation($Cities, Amount, Amount * Amount) => 0.9657842064651836
      LinRegR2($Cities, Amount * Amount, Amount) => 0.932739133457584
      LinRegIntercept($Cities, Amount * Amount, Amount) => -1591.3827381412598
      LinRegPoint(3, $Cities, Amount * Amount, Amount) => -1252.3225527499135
      LinRegVariance($Cities, Amount, IIf(Amount > 35, 1, 0)) => 1266.5
      InverseNormal(0.975) => 1.959963984540054
      InverseNormal(1e-10) => -6.361340902404056
      Atan2(1, 2) => 0.4636476090008061
      Asinh(Sinh(-2)) * Acosh(Cosh(3)) * Atanh(Tanh(0.5)) => -3
      Degrees(Asin(Sin(Radians(30))) + Acos(Cos(Pi() / 4)) + Atn(Tan(Pi() / 3))) => 135
      Log(Exp(2)) * Log10(1000) * SqrtPi(4) / Sqr(Pi()) => 12
      FV(0.1, 5, -100, -50, TRUE) => 752.0865
      PV(0.1, 5, -100) => 379.07867694084507
      Pmt(0.1, 5, 1000) => -263.7974807947452
      IPmt(0.1, 2, 5, 1000) => -83.62025192052548
      IPmt(0.1, 2, 5, 1000, 0, TRUE) => -76.01841083684133
      PPmt(0.1, 2, 5, 1000) => -180.1772288742197
      NPer(0.1, -300, 1000) => 4.254163709905883
      FV(Rate(5, -300, 1000), 5, -300, 1000) + 1 => 1
      SLN(1000, 100, 5) + SYD(1000, 100, 5, 2) => 420
      DDB(1000, 100, 5, 2) + DDB(1000, 100, 5, 5) => 269.6
      NPV(1, $Cities, Amount) => 46.3125
      IRR(Head($Cities, 2), IIf(Amount = 30, -30, Amount)) => 2.5
      MIRR(Head($Cities, 3), IIf(Amount = 30, -30, Amount), 0.1, 1) => 1.886751345948129
      """)
  void approximate(String formula, double expected) {
    assertThat(Double.parseDouble(desk.value(formula)))
        .isCloseTo(expected, within(1e-9 * Math.abs(expected)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      Mid("abc", 0) => Argument 2 must be from 1
      Space(1e9) => Argument 1 must be from 0 to 100,000
      Replace(Space(100000), " ", Space(100000)) => 100,000 characters at most
      Space(100000) || "a" => 100,000 characters at most
      Asc("") => no first character
      CByte(256) => from 0 to 255
      CInt(1 / 0) => no whole number
      CDate("soon") => A date is needed
      DateAdd("yyyy", 1e18, Now()) => years 1 to 9999
      DateAdd("x", 1, Now()) => no interval "x"
      Mod(1, 0) => divide by zero
      InverseNormal(2) => from 0 to 1
      IRR($Cities, Amount) => No rate fits
      "a" MATCHES "(" => no regular expression
      Space(100000) MATCHES "(a| )*" => too often
      Format(1, Space(2000)) => 1000 characters at most
      """)
  void errorsSpoilOneCell(String formula, String message) {
    assertThat(desk.value(formula)).startsWith("!").contains(message);
  }

  @Test
  void anInfinityAsAnArgumentIsNeverAJavaException() {
    for (String name :
        List.of(
            "Round",
            "Int",
            "Hex",
            "CByte",
            "Chr",
            "Space",
            "Year",
            "MonthName",
            "Sgn",
            "Str",
            "FormatNumber",
            "Format")) {
      for (String number : List.of("1 / 0", "0 / 0", "-1e300")) {
        assertThat(desk.value("IsError(" + name + "(" + number + "))")).isIn("true", "false");
      }
    }
  }

  @Test
  void notANumberSortsJustBeforeInfinity() {
    assertThat(
            desk.set(
                "Order($Cities, IIf(Amount = 30, 1 / 0, IIf(Amount = 105, 0 / 0, IIf(Amount = 40, -1 / 0, Amount))), BASC)"))
        .isEqualTo("Ulm Bonn Köln Paris Lyon");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$Cities, Amount",
        "Order($Cities, Amount, BDESC)",
        "Store.CurrentMember.Siblings, Amount",
        "Order(Store.CurrentMember.Siblings, Amount, BDESC)"
      })
  void aRankAmongOtherCellsIsTheRankAlone(String ranked) {
    String query =
        "WITH MEMBER r AS Rank(Store.CurrentMember, "
            + ranked
            + ") SELECT %s ON 0 FROM [Sales] WHERE r";
    for (String year : List.of("2024", "2025")) {
      for (String city : List.of("Lyon", "Paris", "Bonn", "Köln", "Ulm")) {
        String alone = desk.cells(query.formatted("{(Time.[" + year + "], Store." + city + ")}"));
        assertThat(desk.cells(query.formatted("$Years * $Cities")).split("; ")).contains(alone);
      }
    }
  }

  @Test
  void aPatternThatBacktracksEndsWithTheTimeout() {
    QueryContext brief = new QueryContext(Duration.ofMillis(200), false);
    assertThatThrownBy(
            () ->
                desk.execute(
                    "WITH MEMBER x AS String(200, \"a\") MATCHES \"(.*a){30}b\" SELECT FROM [Sales] WHERE x",
                    Locale.ENGLISH,
                    brief))
        .isInstanceOf(QuboidException.class)
        .hasMessageContaining("time");
  }

  @Test
  void nonEmptyKeepsWhatHasAValueWithoutObservations() {
    for (String formula :
        List.of(
            "Len(Amount)",
            "Val(Amount)",
            "Format(Amount)",
            "Round(1, )",
            "Rank(Store.CurrentMember, $Cities, Amount)")) {
      assertThat(
              desk.cells(
                  "WITH MEMBER x AS "
                      + formula
                      + " SELECT NON EMPTY $Cities ON 0 FROM [Sales] WHERE x"))
          .as(formula)
          .contains("Ulm");
    }
  }
}
