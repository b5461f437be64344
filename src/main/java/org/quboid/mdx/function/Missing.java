package org.quboid.mdx.function;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.olap4j.mdx.Syntax;

/** What MDX has and this library lacks, so that an error can tell it from a mistyped name. */
final class Missing {
  private static final Set<String> PROPERTIES =
      words(
          """
          Current CurrentOrdinal DataMember Levels OrderKey Unique_Name Member_Caption Member_Name
          Member_Key MemberValue Member_Value Level_Number
          """);
  private static final Set<String> FUNCTIONS =
      words(
          """
          Ancestors Cache CachedExists CalculatedChild
          ClosingPeriod Correlation Cousin Covariance CovarianceN CurrentDateMember CurrentDateString
          Dimensions Divide DrilldownLevel DrilldownLevelBottom DrilldownLevelTop DrilldownMember
          DrilldownMemberBottom DrilldownMemberTop DrillupLevel DrillupMember Existing Extract FirstQ
          Format Generate InverseNormal IsAncestor IsLeaf LastNonEmpty LastPeriods Levels LinRegIntercept LinRegPoint
          LinRegR2 LinRegSlope LinRegVariance Median Mtd NativizeSet NonEmpty NonEmptyCrossJoin NullValue
          OpeningPeriod ParallelPeriod Parameter ParamRef Percentile PeriodsToDate Qtd Rank SetToStr
          Stddev StddevP Stdev StdevP StripCalculatedMembers StrToMember StrToSet StrToTuple ThirdQ
          ToggleDrillState TupleToStr Unorder ValidMeasure Var Variance VarianceP VarP
          VisualTotals Wtd Ytd

          Abs Acos Acosh Asc AscB AscW Asin Asinh Atan2 Atanh Atn CBool CByte CDate CDbl Chr ChrB ChrW CInt Cos
          Cosh CStr Date DateAdd DateDiff DatePart DateSerial DateValue Day DDB Degrees Exp Fix
          FormatCurrency FormatDateTime FormatNumber FormatPercent FV Hex Hour InStr InStrRev Int IPmt IRR
          IsArray IsDate IsError IsMissing IsNull IsNumeric IsObject LCase Left Len Log Log10 LTrim Mid Minute
          MIRR Mod Month MonthName Now NPer NPV Oct Pi Pmt Power PPmt PV Radians Rate Replace Right Round RTrim
          Second Sgn Sin Sinh SLN Space Sqr SqrtPi Str StrComp String StrReverse SYD Tan Tanh Time Timer
          TimeSerial TimeValue Trim TypeName UCase Val Weekday WeekdayName Year
          """);
  private static final Map<String, String> FORMS =
      Map.of(
          "_CASETEST",
          "CASE",
          "_CASEMATCH",
          "CASE",
          "CAST",
          "CAST",
          "AS",
          "An alias with AS",
          "IN",
          "IN",
          "MATCHES",
          "MATCHES");

  private Missing() {}

  static boolean isProperty(String word) {
    return PROPERTIES.contains(Library.fold(word));
  }

  /** Returns what to call a missing function in an error, or nothing if MDX has none such. */
  static Optional<String> describe(String name, Syntax syntax) {
    String folded = Library.fold(name);
    if (syntax == Syntax.Property ? PROPERTIES.contains(folded) : FUNCTIONS.contains(folded)) {
      return Optional.of("The function " + name);
    }
    return Optional.ofNullable(FORMS.get(folded));
  }

  private static Set<String> words(String text) {
    return Pattern.compile("\\s+")
        .splitAsStream(Library.fold(text))
        .collect(Collectors.toUnmodifiableSet());
  }
}
