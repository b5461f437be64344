package org.quboid.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.catalog.MadeUpCubes.hierarchies;
import static org.quboid.catalog.MadeUpCubes.observations;
import static org.quboid.catalog.MadeUpCubes.sums;
import static org.quboid.catalog.MadeUpCubes.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.cube.Attribute;
import org.quboid.cube.Dimension;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;

/** One made-up cube in each of the vocabularies before QB4OLAP 1.2. */
class OlderQb4olapTest {
  private static final String MEMBERS =
"""
:Lyon o:inLevel :d ; skos:broader :FR, :Big ; :zip 69 . :Bonn o:inLevel :d ; skos:broader :DE, :Big .
:FR o:inLevel :country . :DE o:inLevel :country . :IT o:inLevel :country . :Big o:inLevel :size .
:d o:hasAttribute :zip .
"""
          + observations("Lyon Bonn World");

  private static void assertRead(Engine engine) {
    assertThat(sums(engine, "country")).isEqualTo("{DE=10, FR=1}");
    assertThat(sums(engine, "size")).isEqualTo("{Big=11}");
    assertThat(Answers.level(engine.cubes().get(0), "d").attributes())
        .extracting(Attribute::name)
        .containsExactly("zip");
    assertThat(engine.cubes().get(0).dimensions())
        .extracting(Dimension::name)
        .containsExactly("Place");
    assertThat(warnings(engine)).containsExactly("outsiders");
  }

  @ParameterizedTest
  @CsvSource({
    "http://purl.org/olap#, o",
    "http://purl.org/qb4olap/cubes#, o",
    "http://publishing-multidimensional-data.googlecode.com/git/index.html#ref_qbplus_, qb"
  })
  void levelsNameTheirParentLevels(String namespace, String prefix) {
    Engine engine =
        Cubes.open(
"""
@prefix o: <%s> .
:Sales qb:structure [ qb:component [ o:level :d ], [ qb:measure :m ; %s:hasAggregateFunction o:sum ] ] .
:d o:inDimension :Place ; o:parentLevel :country, :size .
:country o:inDimension :Place, :Other ; o:parentLevel :bloc . :bloc o:inDimension :Other .
"""
                    .formatted(namespace, prefix)
                + MEMBERS);
    assertThat(hierarchies(engine))
        .containsExactly("Place (country) [country, d]", "Place (size) [size, d]");
    assertRead(engine);
  }

  @Test
  void stepsLeadBetweenLevelsInHierarchies() {
    Engine engine =
        Cubes.open(
"""
@prefix o: <http://purl.org/qb4olap/cubes#> .
:Sales qb:structure [ qb:component [ o:level :d ], [ qb:measure :m ; o:aggregateFunction o:Sum ] ] .
:Place o:hasHierarchy :Geo, :Size .
[] o:childLevel [ o:levelComponent :d ; o:hierarchyComponent :Geo ] ;
  o:parentLevel [ o:levelComponent :country ; o:hierarchyComponent :Geo ] .
[] o:childLevel [ o:levelComponent :d ; o:hierarchyComponent :Size ] ;
  o:parentLevel [ o:levelComponent :size ; o:hierarchyComponent :Size ] .
"""
                + MEMBERS);
    assertThat(hierarchies(engine)).containsExactly("Geo [country, d]", "Size [size, d]");
    assertRead(engine);
  }

  @Test
  void inLevelStillGivesAttributes() {
    Engine engine =
        Cubes.open(
            MadeUpCubes.STRUCTURE
                + ":zip qb4o:inLevel :d . :Lyon :zip 69 ."
                + observations("Lyon"));
    assertThat(sums(engine, "d")).isEqualTo("{Lyon=1}");
    assertThat(Answers.level(engine.cubes().get(0), "d").attributes())
        .extracting(Attribute::name)
        .containsExactly("zip");
  }
}
