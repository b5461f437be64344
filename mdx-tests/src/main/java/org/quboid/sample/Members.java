package org.quboid.sample;

import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The members of the sample cube's levels. */
final class Members {
  static final List<YearMonth> MONTHS =
      IntStream.range(0, 24).mapToObj(YearMonth.of(2013, 1)::plusMonths).toList();

  private static final String FEDERAL = "Federal";
  private static final String UNITARY = "Unitary";

  private final StringBuilder out = new StringBuilder();

  private Members() {}

  static String turtle() {
    Members members = new Members();
    members.calendar();
    members.places();
    members.applicants();
    return members.out.toString().stripTrailing() + "\n";
  }

  private void calendar() {
    for (YearMonth month : MONTHS) {
      String year = Integer.toString(month.getYear());
      if (month.getMonth() == Month.JANUARY) {
        out.append(
            new Term("m:" + year, year, year, year)
                .describe("qb4o:memberOf l:Year", ":YearNumber " + year));
      }
      out.append(
          month(month, " " + year)
              .describe(
                  "qb4o:memberOf l:Month",
                  ":inYear m:" + year,
                  ":MonthNumber " + month.getMonthValue(),
                  ":MonthName " + month(month, "").labels()));
    }
  }

  private static Term month(YearMonth month, String suffix) {
    Function<Locale, String> name =
        locale -> month.getMonth().getDisplayName(TextStyle.FULL, locale) + suffix;
    return new Term(
        "m:" + month,
        name.apply(Locale.ENGLISH),
        name.apply(Locale.GERMAN),
        name.apply(Locale.FRENCH));
  }

  private void places() {
    coded("l:Continent", new Term("m:Africa", "Africa", "Afrika", "Afrique"), "AF");
    coded("l:Continent", new Term("m:Asia", "Asia", "Asien", "Asie"), "AS");
    coded("l:Continent", new Term("m:Europe", "Europe", "Europa", "Europe"), "EU");
    for (Term type :
        List.of(
            new Term("m:" + FEDERAL, "Federal state", "Bundesstaat", "État fédéral"),
            new Term("m:" + UNITARY, "Unitary state", "Einheitsstaat", "État unitaire"))) {
      out.append(type.describe("qb4o:memberOf l:GovernmentType", ":Name " + type.labels()));
    }
    country("c:", new Term("m:ER", "Eritrea", "Eritrea", "Érythrée"), "Africa", UNITARY);
    country("c:", new Term("m:NG", "Nigeria", "Nigeria", "Nigeria"), "Africa", FEDERAL);
    country("c:", new Term("m:AF", "Afghanistan", "Afghanistan", "Afghanistan"), "Asia", UNITARY);
    country("c:", new Term("m:IQ", "Iraq", "Irak", "Irak"), "Asia", FEDERAL);
    country("c:", new Term("m:PK", "Pakistan", "Pakistan", "Pakistan"), "Asia", FEDERAL);
    country("c:", new Term("m:SY", "Syria", "Syrien", "Syrie"), "Asia", UNITARY);
    country("c:", new Term("m:AL", "Albania", "Albanien", "Albanie"), "Europe", UNITARY);
    country("c:", new Term("m:RS", "Serbia", "Serbien", "Serbie"), "Europe", UNITARY);
    country("d:", new Term("m:AT", "Austria", "Österreich", "Autriche"), "Europe", FEDERAL);
    country("d:", new Term("m:FR", "France", "Frankreich", "France"), "Europe", UNITARY);
    country("d:", new Term("m:DE", "Germany", "Deutschland", "Allemagne"), "Europe", FEDERAL);
    country("d:", new Term("m:IT", "Italy", "Italien", "Italie"), "Europe", UNITARY);
    country("d:", new Term("m:SE", "Sweden", "Schweden", "Suède"), "Europe", UNITARY);
    country(
        "d:",
        new Term("m:UK", "United Kingdom", "Vereinigtes Königreich", "Royaume-Uni"),
        "Europe",
        UNITARY);
  }

  private void applicants() {
    coded("l:Sex", new Term("m:F", "Female", "Weiblich", "Femmes"));
    coded("l:Sex", new Term("m:M", "Male", "Männlich", "Hommes"));
    coded("l:AgeGroup", new Term("m:0-17", "0 to 17", "0 bis 17", "0 à 17"));
    coded("l:AgeGroup", new Term("m:18-34", "18 to 34", "18 bis 34", "18 à 34"));
    coded("l:AgeGroup", new Term("m:35plus", "35 or over", "35 und älter", "35 et plus"));
    coded("l:Type", new Term("m:First", "First time", "Erstantrag", "Première demande"));
    coded("l:Type", new Term("m:Repeat", "Repeat", "Folgeantrag", "Réexamen"));
  }

  private void country(String role, Term country, String continent, String government) {
    out.append(
        country.describe(
            "qb4o:memberOf " + role + "Country",
            ":inContinent m:" + continent,
            ":governedAs m:" + government,
            ":Code \"" + code(country) + "\"",
            ":Name " + country.labels()));
  }

  private void coded(String level, Term member) {
    coded(level, member, code(member));
  }

  private void coded(String level, Term member, String code) {
    out.append(
        member.describe(
            "qb4o:memberOf " + level, ":Code \"" + code + "\"", ":Name " + member.labels()));
  }

  private static String code(Term member) {
    return member.id().substring("m:".length());
  }
}
