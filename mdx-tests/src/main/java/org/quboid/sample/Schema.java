package org.quboid.sample;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** The structure of the sample cube, in QB4OLAP 1.3. */
final class Schema {
  private static final String STRUCTURE =
      """
      :Structure a qb:DataStructureDefinition ;
        qb:component
          [ qb4o:level l:Month ; qb4o:cardinality qb4o:ManyToOne ; qb:order 1 ],
          [ qb4o:level c:Country ; qb4o:cardinality qb4o:ManyToOne ; qb:order 2 ],
          [ qb4o:level d:Country ; qb4o:cardinality qb4o:ManyToOne ; qb:order 3 ],
          [ qb4o:level l:Sex ; qb4o:cardinality qb4o:ManyToOne ; qb:order 4 ],
          [ qb4o:level l:AgeGroup ; qb4o:cardinality qb4o:ManyToOne ; qb:order 5 ],
          [ qb4o:level l:Type ; qb4o:cardinality qb4o:ManyToOne ; qb:order 6 ],
          [ qb:measure :Applications ; qb4o:aggregateFunction qb4o:Sum ; qb:order 7 ] .

      :inYear a qb4o:RollupProperty .
      :inContinent a qb4o:RollupProperty .
      :governedAs a qb4o:RollupProperty .

      """;

  private static final Term CODE = new Term(":Code", "Code", "Code", "Code");
  private static final Term NAME = new Term(":Name", "Name", "Name", "Nom");
  private static final Term MONTH_NUMBER =
      new Term(":MonthNumber", "Month number", "Monatszahl", "Numéro du mois");
  private static final Term MONTH_NAME =
      new Term(":MonthName", "Month name", "Monatsname", "Nom du mois");
  private static final Term YEAR_NUMBER =
      new Term(":YearNumber", "Year number", "Jahreszahl", "Numéro de l'année");

  private final StringBuilder out = new StringBuilder();

  /** A hierarchy of one level, or of two with the property that leads from one to the other. */
  private record Ladder(Term term, List<String> levels, String rollup) {
    Ladder(Term term, String level) {
      this(term, List.of(level), "");
    }
  }

  private Schema() {}

  static String turtle() {
    Schema schema = new Schema();
    schema.cube();
    schema.dimensions();
    schema.levels();
    return schema.out.toString().stripTrailing() + "\n";
  }

  private void cube() {
    out.append(
        new Term(
                ":Asylum",
                "Asylum applications (made-up values)",
                "Asylanträge (erfundene Werte)",
                "Demandes d'asile (valeurs fictives)")
            .describe(
                "a qb:DataSet",
                "qb:structure :Structure",
                """
                rdfs:comment "A sample cube. Every value is made up."@en,
                    "Ein Beispielwürfel. Alle Werte sind erfunden."@de,
                    "Un cube d'exemple. Toutes les valeurs sont fictives."@fr\
                """));
    out.append(STRUCTURE);
    out.append(
        new Term(":Applications", "Applications", "Anträge", "Demandes")
            .describe("a qb:MeasureProperty", "rdfs:range xsd:integer"));
  }

  private void dimensions() {
    dimension(
        new Term(":Time", "Time", "Zeit", "Temps"),
        new Ladder(
            new Term(":Calendar", "Calendar", "Kalender", "Calendrier"),
            List.of("l:Month", "l:Year"),
            ":inYear"));
    countries(new Term(":Citizenship", "Citizenship", "Staatsangehörigkeit", "Nationalité"), "c:");
    countries(new Term(":Destination", "Destination", "Zielland", "Destination"), "d:");
    dimension(
        new Term(":Sex", "Sex", "Geschlecht", "Sexe"),
        new Ladder(new Term(":Sexes", "Sexes", "Geschlechter", "Sexes"), "l:Sex"));
    dimension(
        new Term(":Age", "Age", "Alter", "Âge"),
        new Ladder(new Term(":Ages", "Ages", "Altersgruppen", "Âges"), "l:AgeGroup"));
    dimension(
        new Term(":ApplicationType", "Application type", "Antragsart", "Type de demande"),
        new Ladder(new Term(":Types", "Types", "Arten", "Types"), "l:Type"));
  }

  private void countries(Term role, String prefix) {
    dimension(
        role,
        new Ladder(
            new Term(prefix + "Geography", "Geography", "Geografie", "Géographie"),
            List.of(prefix + "Country", "l:Continent"),
            ":inContinent"),
        new Ladder(
            new Term(prefix + "Government", "Government", "Staatsaufbau", "Gouvernement"),
            List.of(prefix + "Country", "l:GovernmentType"),
            ":governedAs"));
  }

  private void dimension(Term dimension, Ladder... hierarchies) {
    String all = Stream.of(hierarchies).map(ladder -> ladder.term().id()).collect(joining(", "));
    out.append(dimension.describe("a qb:DimensionProperty", "qb4o:hasHierarchy " + all));
    for (Ladder ladder : hierarchies) {
      out.append(
          ladder
              .term()
              .describe(
                  "a qb4o:Hierarchy",
                  "qb4o:inDimension " + dimension.id(),
                  "qb4o:hasLevel " + String.join(", ", ladder.levels())));
      if (ladder.levels().size() > 1) {
        out.append(
            """
            [] a qb4o:HierarchyStep ;
              qb4o:inHierarchy %s ;
              qb4o:childLevel %s ;
              qb4o:parentLevel %s ;
              qb4o:pcCardinality qb4o:ManyToOne ;
              qb4o:rollup %s .

            """
                .formatted(
                    ladder.term().id(),
                    ladder.levels().get(0),
                    ladder.levels().get(1),
                    ladder.rollup()));
      }
    }
  }

  private void levels() {
    level(new Term("l:Month", "Month", "Monat", "Mois"), MONTH_NUMBER, MONTH_NAME);
    level(new Term("l:Year", "Year", "Jahr", "Année"), YEAR_NUMBER);
    level(new Term("c:Country", "Country", "Land", "Pays"), CODE, NAME);
    level(new Term("d:Country", "Country", "Land", "Pays"), CODE, NAME);
    level(new Term("l:Continent", "Continent", "Kontinent", "Continent"), CODE, NAME);
    level(new Term("l:GovernmentType", "Government type", "Staatsform", "Forme de l'État"), NAME);
    level(new Term("l:Sex", "Sex", "Geschlecht", "Sexe"), CODE, NAME);
    level(new Term("l:AgeGroup", "Age group", "Altersgruppe", "Tranche d'âge"), CODE, NAME);
    level(new Term("l:Type", "Type", "Art", "Type"), CODE, NAME);
    for (Term attribute : List.of(CODE, NAME, MONTH_NAME)) {
      out.append(attribute.describe("a qb4o:LevelAttribute"));
    }
    for (Term attribute : List.of(MONTH_NUMBER, YEAR_NUMBER)) {
      out.append(attribute.describe("a qb4o:LevelAttribute", "rdfs:range xsd:integer"));
    }
  }

  private void level(Term level, Term... attributes) {
    String all = Stream.of(attributes).map(Term::id).collect(joining(", "));
    out.append(level.describe("a qb4o:LevelProperty", "qb4o:hasAttribute " + all));
  }
}
