package org.quboid.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case breaks a well-formed cube of made-up values in one way. */
class ConstraintsTest {
  private static final String WELL_FORMED =
      """
      :d qb:structure :s ; qb:slice :slice ; :unit :kg .
      :s a qb:DataStructureDefinition ; qb:sliceKey :key ; qb:component [ qb:dimension :area ], [ qb:dimension :year ],
        [ qb:measure :m ], [ qb:attribute :unit ; qb:componentRequired true ; qb:componentAttachment qb:DataSet ] .
      :area rdfs:range rdfs:Resource . :year rdfs:range xsd:integer .
      :key a qb:SliceKey ; qb:componentProperty :year .
      :slice qb:sliceStructure :key ; :year 2020 ; qb:observation :o1, :o2 .
      :o1 qb:dataSet :d ; :area :a ; :m 1 . :o2 qb:dataSet :d ; :area :b ; :m 2 .
      :e qb:structure :t .
      :t qb:component [ qb:dimension :year ], [ qb:dimension qb:measureType ], [ qb:measure :x ], [ qb:measure :y ] .
      :p1 qb:dataSet :e ; :year 1 ; qb:measureType :x ; :x 1 . :p2 qb:dataSet :e ; :year 1 ; qb:measureType :y ; :y 1 .
      :tree a qb:HierarchicalCodeList ; qb:hierarchyRoot :root ; qb:parentChildProperty :holds .
      :inverse a qb:HierarchicalCodeList ; qb:hierarchyRoot :root ; qb:parentChildProperty [ <http://www.w3.org/2002/07/owl#inverseOf> :in ] .
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''      | :a :b :c .
      IC-1 1  | :lost a qb:Observation .
      IC-1 1  | :o1 qb:dataSet :f . :f qb:structure :nothing . :o1 :b :c .
      IC-2 1  | :f a qb:DataSet .
      IC-2 1  | :d qb:structure :other .
      IC-3 1  | :u a qb:DataStructureDefinition ; qb:component [ qb:dimension :area ] .
      IC-4 1  | :z a qb:DimensionProperty .
      IC-5 1  | :area rdfs:range skos:Concept .
      IC-6 1  | :s qb:component [ qb:dimension :area ; qb:componentRequired false ] .
      IC-7 1  | :k a qb:SliceKey .
      IC-8 1  | :s qb:sliceKey :k . :k qb:componentProperty :z .
      IC-9 1  | :d qb:slice :bare .
      IC-9 1  | :slice qb:sliceStructure :k .
      IC-10 1 | :d qb:slice [ qb:sliceStructure :key ] .
      IC-11 1 | [] qb:dataSet :d ; :area :c ; :m 3 .
      IC-12 2 | [] qb:dataSet :d ; :area :a ; :year 2020 ; :m 3 .
      IC-13 2 | :s qb:component [ qb:attribute :note ; qb:componentRequired true ] .
      IC-14 1 | [] qb:dataSet :d ; :area :c ; :year 2020 .
      IC-15 1 | [] qb:dataSet :e ; :year 2 ; qb:measureType :x . [] qb:dataSet :e ; :year 2 ; qb:measureType :y ; :y 1 .
      IC-16 1 | :p1 :y 5 .
      IC-17 1 | [] qb:dataSet :e ; :year 2 ; qb:measureType :x ; :x 1 .
      IC-18 1 | :slice qb:observation :p1 .
      IC-19 1 | :area qb:codeList :l . :l a skos:ConceptScheme . :a a skos:Concept ; skos:inScheme :l .
      IC-19 1 | :area qb:codeList :l . :l a skos:Collection ; skos:member [ skos:member :a ] . :a a skos:Concept . :b a skos:Concept .
      IC-20 1 | :area qb:codeList :tree . :root :holds :mid . :mid :holds :a .
      IC-21 1 | :area qb:codeList :inverse . :mid :in :root . :a :in :mid .
      """)
  void exactlyTheBrokenConstraintFails(String expected, String turtle) throws Exception {
    assertThat(
            Sources.of(folder, WELL_FORMED + turtle).findings().stream()
                .filter(finding -> finding.code().startsWith("IC-"))
                .map(finding -> finding.code() + " " + finding.count().orElseThrow())
                .collect(Collectors.toSet()))
        .isEqualTo(expected.isEmpty() ? Set.of() : Set.of(expected));
  }
}
