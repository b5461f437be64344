package org.quboid.catalog;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.config.CubeSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class CatalogTest {
  private static Cube cube(String turtle) {
    return Cubes.open(turtle).cubes().get(0);
  }

  @Test
  void namesThePartsOfACube() {
    Cube cube = cube(Shop.SALES);
    assertThat(cube.hierarchies())
        .extracting(Named::uniqueName)
        .containsExactly("[Store].[Geo]", "[Time].[Calendar]");
    assertThat(cube.hierarchies().get(0).defaultMember().uniqueName())
        .isEqualTo("[Store].[Geo].[All]");
    assertThat(Answers.level(cube, "country").members(Locale.ENGLISH))
        .extracting(Named::uniqueName)
        .containsExactly("[Store].[Geo].[country].&[FR]", "[Store].[Geo].[country].&[DE]");
    assertThat(cube.measures())
        .extracting(Named::uniqueName)
        .containsExactly("[Measures].[amount]", "[Measures].[Observations]");
    assertThat(cube.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "de, Deutschland, Frankreich",
    "de-AT, Deutschland, Frankreich",
    "en, France, Germany",
    "ja, France, Germany"
  })
  void captionsAndOrdersMembersInTheLanguageAskedFor(String language, String first, String second) {
    Locale locale = Locale.forLanguageTag(language);
    assertThat(Answers.level(cube(Shop.SALES), "country").members(locale))
        .extracting(member -> member.caption(locale))
        .containsExactly(first, second);
  }

  @Test
  void ordersByRankThenTimeThenCaptionWithNumbersAsNumbers() {
    Cube cube =
        cube(
            Shop.SALES
                + """
        :DE qb:order 1 . :FR qb:order 2 .
        :Lyon rdfs:label "Shop 10" . :Paris rdfs:label "Shop 9" .
        """);
    assertThat(Answers.level(cube, "city").members(Locale.ENGLISH))
        .extracting(Member::key)
        .containsExactly("Bonn", "Paris", "Lyon");
    assertThat(Answers.level(cube, "month").members(Locale.ENGLISH))
        .extracting(member -> member.caption(Locale.ENGLISH))
        .containsExactly("September", "October", "January");
    assertThat(cube.hierarchies().get(1).levels())
        .extracting(Level::type)
        .containsExactly(Level.Type.ALL, Level.Type.YEARS, Level.Type.MONTHS);
  }

  @Test
  void keysAMemberByItsWholeIriWhereItsNameIsTaken() {
    Cube cube =
        cube(
            Shop.SALES
                + "<urn:texas:Paris> qb4o:memberOf :city . <http://example.org/K%C3%B6ln/> qb4o:memberOf :city .");
    assertThat(Answers.level(cube, "city").members())
        .extracting(Member::key)
        .containsExactlyInAnyOrder(
            "Bonn", "Köln", "Lyon", "http://example.org/Paris", "urn:texas:Paris");
  }

  @Test
  void givesClashingNamesMoreOfTheirIris() {
    Cube cube =
        cube(
            Shop.SALES.replace(
                "[ qb4o:level :city ],",
                """
        [ qb4o:level :city ], [ qb:measure <http://example.org/net/Amount> ; qb4o:aggregateFunction qb4o:Sum ],
        """));
    assertThat(cube.measures())
        .extracting(Named::name)
        .containsExactly("example.org/amount", "net/Amount", "Observations");
  }

  @Test
  void takesAnExplicitAllLevelAsAll() {
    Cube cube =
        cube(
            Shop.SALES
                + """
        [] qb4o:inHierarchy :Geo ; qb4o:childLevel :country ; qb4o:parentLevel :geoAll .
        :everywhere qb4o:memberOf :geoAll . :FR skos:broader :everywhere .
        """);
    Hierarchy geo = cube.hierarchies().get(0);
    assertThat(geo.levels()).extracting(Named::name).containsExactly("(All)", "country", "city");
    assertThat(geo.defaultMember().iri()).isEqualTo("http://example.org/everywhere");
  }

  @Test
  void makesAHierarchyOfEachPath() {
    Cube cube =
        cube(
            Shop.SALES
                + "[] qb4o:inHierarchy :Geo ; qb4o:childLevel :city ; qb4o:parentLevel :size ; qb4o:rollup :sized . :Lyon :sized :large .");
    assertThat(cube.dimensions().get(0).hierarchies())
        .extracting(Named::name)
        .containsExactly("Geo (country)", "Geo (size)");
    assertThat(Answers.level(cube, "size").members())
        .extracting(Member::key)
        .containsExactly("large", "(Unassigned)");
  }

  @Test
  void readsALargeLevelWhenItIsFirstNeeded() {
    Engine engine =
        Cubes.open(
            Shop.SALES
                + IntStream.range(0, 6000)
                    .mapToObj(number -> ":c" + number + " qb4o:memberOf :city ; :in :DE .\n")
                    .collect(joining()));
    assertThat(Answers.of(engine, "amount", "city"))
        .isEqualTo(Map.of("Lyon", "11", "Paris", "100", "Bonn", "1000"));
    assertThat(
            Answers.level(engine.cubes().get(0), "country")
                .withKey("DE")
                .orElseThrow()
                .children(Locale.ENGLISH))
        .hasSize(6001);
  }

  @Test
  void saysWhyThereIsNoCube() {
    assertThatThrownBy(() -> cube(":a :b :c .")).hasMessageContaining("nothing has a qb:structure");
    assertThatThrownBy(() -> cube(":s qb:component [ qb4o:level :city ] ."))
        .hasMessageContaining("no data set names the structure");
    assertThatThrownBy(() -> cube(":d qb:structure :s ."))
        .hasMessageContaining("has no components");
    assertThatThrownBy(() -> Cubes.open(Shop.SALES, CubeSettings.defaults("Sails")))
        .hasMessageContainingAll("no cube Sails", "Sales");
  }
}
