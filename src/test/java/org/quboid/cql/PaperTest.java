package org.quboid.cql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quboid.algebra.Notation;
import org.quboid.testing.Programs;
import org.quboid.testing.Shared;

/** Runs the programs of Etcheverry and Vaisman's paper, as printed, on a cube with its names. */
class PaperTest {
  private static final String SCHEMA =
      """
      :migr_asyapp qb:structure [ qb:component [ qb4o:level :sex ; qb:order 1 ], [ qb4o:level :age ; qb:order 2 ],
          [ qb4o:level :month ; qb:order 3 ], [ qb4o:level :type ; qb:order 4 ],
          [ qb4o:level :citizenship ; qb:order 5 ], [ qb4o:level :geo ; qb:order 6 ],
          [ qb:measure :obsValue ; qb4o:aggregateFunction qb4o:Sum ] ] .
      :timeDim qb4o:hasHierarchy :calendar . :asylappDim qb4o:hasHierarchy :types . :types qb4o:hasLevel :type .
      :citizenshipDim qb4o:hasHierarchy :origins . :destinationDim qb4o:hasHierarchy :governments .
      [] qb4o:inHierarchy :calendar ; qb4o:childLevel :month ; qb4o:parentLevel :year .
      [] qb4o:inHierarchy :origins ; qb4o:childLevel :citizenship ; qb4o:parentLevel :continent .
      [] qb4o:inHierarchy :governments ; qb4o:childLevel :geo ; qb4o:parentLevel :government .
      :geo rdfs:label "Country" ; qb4o:hasAttribute :counName .
      :year qb4o:hasAttribute :yearNum . :continent qb4o:hasAttribute :contName .
      :201301 skos:broader :2013 . :201302 skos:broader :2013 . :201409 skos:broader :2014 .
      :2013 :yearNum 2013 . :2014 :yearNum 2014 .
      :SY skos:broader :AS . :IQ skos:broader :AS . :NG skos:broader :AF .
      :AS :contName "Asia"@en . :AF :contName "Africa"@en .
      :DE skos:broader :federal ; :counName "Germany"@en . :FR skos:broader :unitary ; :counName "France"@en .
      :UK skos:broader :unitary ; :counName "United Kingdom"@en .
      """;

  private static final String TABLE_1 =
      observations("F 201409 new SY DE 425", "M 201409 new SY DE 1680", "M 201409 new SY FR 95");

  private static final String MADE_UP =
      observations(
          "F 201301 new NG FR 1",
          "F 201302 again NG FR 20",
          "F 201301 new NG DE 300",
          "F 201409 new NG FR 7000",
          "M 201301 new SY FR 3000",
          "M 201302 new IQ FR 2500",
          "M 201301 new SY UK 40",
          "F 201301 new IQ UK 6000",
          "F 201301 new SY DE 9000");

  private final Programs cube = new Programs(SCHEMA + TABLE_1 + MADE_UP);
  private List<String> printed;

  private static String observations(String... rows) {
    return Stream.of(rows)
        .map(
            row ->
                "[] qb:dataSet :migr_asyapp ; :age :18-34 ; :sex :%s ; :month :%s ; :type :%s ; :citizenship :%s ; :geo :%s ; :obsValue %s .\n"
                    .formatted((Object[]) row.split(" ")))
        .collect(joining());
  }

  @BeforeEach
  void readThePaper() throws IOException {
    String paper = Files.readString(Shared.path("papers/cql-over-qb4olap.txt"));
    printed =
        Pattern.compile("(\\$C\\d+:=[^;]*;\\s*)+")
            .matcher(paper)
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(printed).hasSize(5);
  }

  @Test
  void table1IsTheBottomCuboid() {
    assertThat(new Programs(SCHEMA + TABLE_1).rows("migr_asyapp"))
        .containsExactly(
            "F 18-34 201409 new SY DE 425",
            "M 18-34 201409 new SY DE 1680",
            "M 18-34 201409 new SY FR 95");
  }

  @Test
  void query1KeepsItsDrillDown() {
    assertThat(cube.rows(printed.get(0))).containsExactly("F 18-34 2013 NG 21");
    assertThat(cube.traced("SPARQL")).hasSize(1);
  }

  @Test
  void query2IsNotWellFormed() {
    assertThatThrownBy(() -> cube.execute(printed.get(1)))
        .hasMessageContainingAll(
            "line 3, column 6: Step 3 ($C3): A DRILLDOWN cannot follow a DICE", "Step 2 ($C2)");
  }

  @Test
  void query3SimplifiesAsInExample43() {
    assertThat(cube.rows(printed.get(2)))
        .containsExactlyInAnyOrder(
            "F 18-34 2013 again FR 20",
            "F 18-34 2013 new DE 9300",
            "F 18-34 2013 new FR 1",
            "F 18-34 2013 new UK 6000",
            "F 18-34 2014 new DE 425",
            "F 18-34 2014 new FR 7000",
            "M 18-34 2013 new FR 5500",
            "M 18-34 2013 new UK 40",
            "M 18-34 2014 new DE 1680",
            "M 18-34 2014 new FR 95");
    assertThat(cube.traced("Simplified algebra"))
        .containsExactly(Notation.of(cube.bind(printed.get(3))));
  }

  @Test
  void query4TestsTheSumsOfBothCountriesAsItsSparqlDoes() {
    assertThat(cube.rows(printed.get(4)))
        .containsExactly("F 18-34 2013 new AS UK 6000", "M 18-34 2013 new AS FR 5500");
    assertThat(cube.warnings()).singleElement().asString().contains("m AND (a OR b)");
    assertThat(cube.traced("SPARQL")).hasSize(1);
  }
}
