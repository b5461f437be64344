package org.quboid.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.catalog.MadeUpCubes.STRUCTURE;
import static org.quboid.catalog.MadeUpCubes.hierarchies;
import static org.quboid.catalog.MadeUpCubes.members;
import static org.quboid.catalog.MadeUpCubes.observations;
import static org.quboid.catalog.MadeUpCubes.over;
import static org.quboid.catalog.MadeUpCubes.steps;
import static org.quboid.catalog.MadeUpCubes.sums;
import static org.quboid.catalog.MadeUpCubes.warnings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.config.CatalogSettings;
import org.quboid.config.CubeSettings;
import org.quboid.cube.Dimension;
import org.quboid.cube.Progress;
import org.quboid.engine.Engine;
import org.quboid.store.Stores;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Settings;

/** QB4OLAP whose members do not keep to its steps. The data is made up. */
class IrregularQb4olapTest {
  private static final String PLACES =
      members("d", "Lyon Nice Singapore")
          + members("state", "Rhone")
          + members("country", "FR SG MC");
  private static final String STEPS = steps("d state", "state country");
  private static final String LINKS = ":Lyon skos:broader :Rhone . :Rhone skos:broader :FR .\n";
  private static final String STAFF =
      ":b skos:broader :a . :c skos:broader :b . :e skos:broader :a .\n";

  @TempDir Path folder;

  private static Engine open(String turtle, String values, CubeSettings... settings) {
    return Cubes.open(STRUCTURE + turtle + observations(values), settings);
  }

  private static Set<Dimension> folded(String turtle) {
    Graph graph = RDFParser.fromString(Cubes.PREFIXES + STRUCTURE + turtle, Lang.TURTLE).toGraph();
    return Catalog.read(Stores.of(graph), CatalogSettings.of(List.of("test")), Progress.NONE)
        .cubes()
        .get(0)
        .folds()
        .dimensions();
  }

  static Stream<String> skipping() {
    String own =
        steps("d state inState", "state country inCountry")
            + ":Lyon :inState :Rhone . :Rhone :inCountry :FR .";
    return Stream.of(
        STEPS + LINKS + ":Singapore skos:broader :SG .",
        STEPS + steps("d country") + LINKS + ":Singapore skos:broader :SG .",
        own + " :Singapore :inState :SG .",
        own + " :Singapore :inCountry :SG .");
  }

  @ParameterizedTest
  @MethodSource("skipping")
  void aMemberThatSkipsALevelStandsForItself(String links) {
    Engine engine = open(PLACES + links, "Lyon Singapore Nice World");
    assertThat(hierarchies(engine)).containsExactly("H [country, state, d]");
    assertThat(sums(engine, "state")).isEqualTo("{(Unassigned)=100, Rhone=1, Singapore=10}");
    assertThat(sums(engine, "country")).isEqualTo("{(Unassigned)=100, FR=1, SG=10}");
    assertThat(Answers.of(engine, Answers.among(engine.cubes().get(0), "country", "SG"), "m", "d"))
        .isEqualTo(Map.of("Singapore", "10"));
    assertThat(warnings(engine)).containsExactlyInAnyOrder("ragged", "orphans", "outsiders");
  }

  @Test
  void aShortcutThatMembersTakeAsWellIsAHierarchy() {
    Engine engine =
        open(PLACES + STEPS + steps("d country") + LINKS + ":Lyon skos:broader :MC .", "Lyon");
    assertThat(hierarchies(engine))
        .containsExactly("H [country, d]", "H (state) [country, state, d]");
    assertThat(sums(engine, "country")).isEqualTo("{MC=1}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ":Lyon skos:broader :FR .",
        ":Nice skos:broader :Singapore .",
        ":Lyon owl:sameAs :Lugdunum ."
      })
  void linksThatAddNothingLeaveTheRollUpToTheStore(String more) {
    assertThat(folded(PLACES + STEPS + LINKS + more + observations("Lyon Nice FR"))).isEmpty();
  }

  @Test
  void aMemberUnderOneOfItsOwnLevelTakesThatOnesParents() {
    Engine engine = open(PLACES + STEPS + LINKS + ":Nice skos:broader :Lyon .", "Lyon Nice");
    assertThat(sums(engine, "d")).isEqualTo("{Lyon=1, Nice=10}");
    assertThat(sums(engine, "country")).isEqualTo("{FR=11}");
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true"})
  void parentsAndChildrenOfOneLevelAreAdded(boolean hasStep, boolean declared) {
    Engine engine =
        open(
            ":H qb4o:hasLevel :d ."
                + (hasStep ? steps("d d") : "")
                + (declared ? members("d", "a b c e") : "")
                + STAFF,
            "b c e");
    assertThat(hierarchies(engine)).containsExactly("H [H 1, H 2, H 3]");
    assertThat(sums(engine, "H 1")).isEqualTo("{a=111}");
    assertThat(sums(engine, "H 2")).isEqualTo("{b=11, e=100}");
    assertThat(sums(engine, "H 3")).isEqualTo("{c=10}");
    assertThat(warnings(engine)).isEqualTo(hasStep ? List.of() : List.of("parent-child"));
  }

  @Test
  void aParentsObservationsMayBeTotals() {
    Engine engine =
        open(
            steps("d d") + members("d", "a b c e") + STAFF,
            "b c e",
            Settings.sales("dimensions: {H: {totals: published}}"));
    assertThat(sums(engine)).isEqualTo("{=101}");
  }

  @Test
  void aStepToItsOwnLevelIsAPathBesideTheOthers() {
    Engine engine =
        open(
            steps("d d", "d team")
                + members("d", "a b c e")
                + members("team", "X Y")
                + STAFF
                + ":a skos:broader :X . :b skos:broader :Y .",
            "a b c e");
    assertThat(hierarchies(engine)).containsExactly("H [H 1, H 2, H 3]", "H (team) [team, d]");
    assertThat(sums(engine, "team")).isEqualTo("{X=1001, Y=110}");
    assertThat(sums(engine, "H 2")).isEqualTo("{b=110, e=1000}");
  }

  @Test
  void anUpperLevelMayHaveGenerations() {
    Engine engine =
        open(
            steps("d team", "team team")
                + members("d", "p q")
                + members("team", "a b")
                + ":b skos:broader :a . :p skos:broader :a . :q skos:broader :b .",
            "p q");
    assertThat(sums(engine, "H 1")).isEqualTo("{a=11}");
    assertThat(sums(engine, "H 2")).isEqualTo("{b=10, p=1}");
  }

  @Test
  void aCycleOfMembersIsReportedAndBroken() {
    Engine engine =
        open(steps("d d") + members("d", "a b c e") + STAFF + ":a skos:broader :c .", "a b c e");
    assertThat(sums(engine, "H 1")).isEqualTo("{a=1111}");
    assertThat(warnings(engine)).containsExactly("member-cycle");
  }

  @Test
  void anUpperMemberWithNoChildrenHasItsOwnObservations() {
    Engine engine = open(PLACES + STEPS + LINKS, "Lyon MC FR");
    assertThat(hierarchies(engine)).containsExactly("H [country, state, d]");
    assertThat(sums(engine, "country")).isEqualTo("{FR=1, MC=10}");
    assertThat(sums(engine)).isEqualTo("{=11}");
    assertThat(warnings(engine)).contains("upper-members", "outsiders");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":x owl:sameAs :Lyon .",
        ":Lyon skos:exactMatch :x .",
        ":x owl:sameAs :hub . :Lyon owl:sameAs :hub ."
      })
  void aValueThatMeansAMemberIsThatMember(String same) {
    String turtle = PLACES + STEPS + LINKS + same;
    Engine engine = open(turtle, "Lyon x World");
    assertThat(sums(engine, "d")).isEqualTo("{Lyon=11}");
    assertThat(sums(engine)).isEqualTo("{=11}");
    assertThat(engine.cubes().get(0).warnings())
        .anyMatch(
            warning ->
                warning
                    .message()
                    .contains("1 observation about resources that the level d does not"));
    assertThat(sums(open(turtle, "x p q World"), "country")).isEqualTo("{FR=1}");
    assertThat(sums(open(turtle, "Lyon x World", Settings.sales("outsiders: include")), "country"))
        .isEqualTo("{(Unassigned)=100, FR=11}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":in rdfs:subPropertyOf skos:broader . :Nice :in :Rhone .",
        "skos:broader owl:equivalentProperty :in . :near rdfs:subPropertyOf :in . :Nice :near :Rhone .",
        ":has owl:inverseOf skos:broader . :Rhone :has :Nice .",
        "skos:broader owl:propertyChainAxiom ([ owl:inverseOf :from ] :to) . [] :from :Nice ; :to :Rhone . [] :from :Nice, :Lyon ; :to :Rhone .",
        "[ owl:propertyChainAxiom (:p :q) ] owl:inverseOf skos:broader . :Rhone :p [ :q :Nice ] .",
        ":is rdfs:subPropertyOf qb4o:memberOf . :Var :is :state ; skos:broader :FR . :Nice skos:broader :Var ."
      })
  void axiomsLeadToParentsAndLevels(String axioms) {
    assertThat(sums(open(PLACES + STEPS + LINKS + axioms, "Lyon Nice"), "country"))
        .isEqualTo("{FR=11}");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void anOverlayGivesWhatAnEndpointLacks(int stored) throws IOException {
    List<String> parts =
        List.of(
            members("d", "Lyon Nice Singapore"),
            members("state", "Rhone") + members("country", "FR SG"),
            LINKS,
            ":Singapore skos:broader :SG . :FR rdfs:label 'France' .");
    try (MockEndpoint endpoint =
            new MockEndpoint(
                observations("Lyon Singapore Nice World")
                    + String.join("", parts.subList(0, stored)));
        Engine engine =
            over(
                endpoint,
                folder,
                STRUCTURE + STEPS + String.join("", parts.subList(stored, parts.size())))) {
      assertThat(hierarchies(engine)).containsExactly("H [country, state, d]");
      assertThat(sums(engine, "country")).isEqualTo("{(Unassigned)=100, FR=1, SG=10}");
      assertThat(
              Answers.level(engine.cubes().get(0), "country")
                  .withKey("FR")
                  .orElseThrow()
                  .caption(Locale.ENGLISH))
          .isEqualTo("France");
      assertThat(warnings(engine)).contains("outsiders");
    }
  }

  @Test
  void anOverlayGivesParentsOnLevelsThatDeclareNoMembers() throws IOException {
    try (MockEndpoint endpoint = new MockEndpoint(observations("Lyon Nice"));
        Engine engine = over(endpoint, folder, STRUCTURE + STEPS + LINKS)) {
      assertThat(sums(engine, "country")).isEqualTo("{(Unassigned)=10, FR=1}");
    }
  }

  @Test
  void anOverlayGivesAChainThroughAnEndpointsTriples() throws IOException {
    try (MockEndpoint endpoint =
            new MockEndpoint(
                observations("Lyon Nice") + PLACES + LINKS + ":link :from :Nice ; :to :Rhone .");
        Engine engine =
            over(
                endpoint,
                folder,
                STRUCTURE
                    + STEPS
                    + "skos:broader owl:propertyChainAxiom ([ owl:inverseOf :from ] :to) .")) {
      assertThat(sums(engine, "country")).isEqualTo("{FR=11}");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOverlayGivesAPlainCubeItsWholeStructure(boolean named) throws IOException {
    String stored = observations("Lyon Nice");
    try (MockEndpoint endpoint =
            new MockEndpoint(
                named
                    ? stored
                    : stored.replace("qb:dataSet :Sales ;", "")
                        + ":Sales qb:observation :o0, :o1 .");
        Engine engine =
            over(
                endpoint,
                folder,
                STRUCTURE.replace("qb4o:level", "qb:dimension")
                    + LINKS
                    + ":Nice skos:broader :Rhone .")) {
      assertThat(sums(engine, "Level 1")).isEqualTo("{FR=11}");
    }
  }

  @Test
  void aStepOfAnotherHierarchyIsNoSkip() {
    String other = steps("d country").replace(":H", ":Other");
    assertThat(
            folded(
                PLACES
                    + STEPS
                    + other
                    + LINKS
                    + ":Singapore skos:broader :SG ."
                    + observations("Singapore")))
        .isEmpty();
  }
}
