package org.quboid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.mdx.IdentifierNode;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.config.Optimizer;
import org.quboid.cql.Cql;
import org.quboid.cql.CqlResult;
import org.quboid.cube.Calculation;
import org.quboid.cube.Coexistence;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.Lookup;
import org.quboid.mdx.Mdx;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;
import org.quboid.testing.Shop;

/** What the configuration makes of the parts of a cube. */
class RefinementsTest {
  /** Lyon is a river town, Paris both that and a capital, and Bonn has no kind. */
  private static final String SHOP =
      Shop.SALES
          + """
      :city qb4o:hasAttribute :kind, :code . :country qb4o:hasAttribute :code .
      :Lyon :kind "river" ; :code 69 . :Paris :kind "river", "capital" ; :code 100 .
      :FR :code "b" . :DE :code "a" .
      """;

  private static Engine open(String yaml) {
    return Cubes.open(SHOP, Settings.sales(yaml));
  }

  private static Cube cube(String yaml) {
    return open(yaml).cubes().get(0);
  }

  private static List<String> names(Collection<? extends Named> parts) {
    return parts.stream().map(Named::name).toList();
  }

  private static Member member(Cube cube, String level, String key) {
    return Answers.level(cube, level).withKey(key).orElseThrow();
  }

  private static List<String> cql(Engine engine, String program) {
    CqlResult result =
        new Cql(engine.cubes(), engine, Locale.ENGLISH).execute(program, QueryContext.unlimited());
    return result.rows().stream()
        .map(
            row ->
                String.join(" ", names(row.members())) + "=" + row.value(result.measures().get(0)))
        .toList();
  }

  @Test
  void renamesOrdersAndHides() {
    Engine engine =
        open(
            """
        caption: {de: Verkauf}
        measureOrder: [Tickets, amount]
        defaultMeasure: Turnover
        measures:
          amount: {name: Turnover, format: "#,##0", description: With tax}
          Observations: {name: Tickets, visible: false}
          Twice: {derive: 2 * Turnover, aggregate: sum}
        dimensionOrder: [Time]
        dimensions:
          Store:
            name: Shop
            hierarchies: {Geo: {name: Places, all: Everywhere}}
            levels:
              country: {name: Land, attributes: {population: {name: People}, code: {visible: false}}}
        """);
    Cube cube = engine.cubes().get(0);
    assertThat(Stream.of(Locale.GERMANY, Locale.FRANCE).map(cube::caption))
        .containsExactly("Verkauf", "Sales");
    assertThat(names(cube.measures())).containsExactly("Tickets", "Turnover", "Twice");
    assertThat(cube.measures()).extracting(Measure::isVisible).containsExactly(false, true, true);
    assertThat(cube.observations().name()).isEqualTo("Tickets");
    assertThat(cube.defaultMeasure().format()).isEqualTo("#,##0");
    assertThat(cube.defaultMeasure().description(Locale.ITALY)).isEqualTo("With tax");
    assertThat(names(cube.dimensions())).containsExactly("Time", "Shop");
    Level land = Answers.level(cube, "Land");
    assertThat(land.hierarchy().defaultMember().uniqueName())
        .isEqualTo("[Shop].[Places].[Everywhere]");
    assertThat(names(land.attributes())).containsExactly("People");
    assertThat(Answers.of(engine, "Twice", "Land")).isEqualTo(Map.of("FR", "222", "DE", "2000"));
    Subcube large =
        Subcube.of(
            cube,
            List.of(),
            new Condition.AttributeIs(
                land, land.attributes().get(0), Comparison.GREATER, Literal.of(70)),
            cube.measures());
    assertThat(
            Answers.of(
                engine.backEnd(Optimizer.parse("naive")).answer(large, QueryContext.unlimited()),
                cube.defaultMeasure()))
        .containsEntry("", "1000");
  }

  @Test
  void keepsCalculationsWithTheirPlaces() {
    Cube cube =
        cube(
            """
        measures:
          Half: {formula: "[Measures].[amount] / 2", format: "0.0", solveOrder: -3, visible: false, caption: 50%}
        members:
          "[Store].[Geo].[country].&[FR].[Two]": "[Lyon] + [Paris]"
        sets:
          Best: TopCount([Store].[city].Members, 1)
        """);
    assertThat(
            cube.calculatedMembers().stream()
                .map(
                    each ->
                        List.<Object>of(
                            each.owner(),
                            each.identity().name(),
                            each.format(),
                            each.solveOrder(),
                            each.visible(),
                            each.place().line())))
        .containsExactly(
            List.of("[Measures]", "Half", "0.0", -3, false, 7L),
            List.of("[Store].[Geo].[country].&[FR]", "Two", "", 0, true, 9L));
    assertThat(cube.namedSets())
        .extracting(Calculation::formula)
        .containsExactly("TopCount([Store].[city].Members, 1)");
  }

  @Test
  void ordersMembersByAnAttributeAndTakesATypeOfTime() {
    Cube cube =
        cube(
            "dimensions: {Store: {levels: {city: {orderBy: code}, country: {orderBy: code, type: years}}}}");
    assertThat(names(Answers.level(cube, "city").members(Locale.ENGLISH)))
        .containsExactly("Bonn", "Lyon", "Paris");
    assertThat(Answers.level(cube, "country").type()).isEqualTo(Level.Type.YEARS);
    Cube byKind = cube("dimensions: {Store: {levels: {city: {orderBy: kind}}}}");
    assertThat(names(Answers.level(byKind, "city").members(Locale.ENGLISH)))
        .containsExactly("Paris", "Lyon", "Bonn");
  }

  @Test
  void countsDistinctValuesAndMembers() {
    Engine engine =
        Cubes.open(
            SHOP + Shop.sale(":Paris", "1.0"),
            Settings.sales(
                "measures: {amount: {aggregate: distinct-count}, Towns: {distinct: Store|city}}"));
    assertThat(Answers.of(engine, "amount", "country")).isEqualTo(Map.of("FR", "3", "DE", "1"));
    assertThat(Answers.of(engine, "Towns", "country", "year"))
        .isEqualTo(Map.of("FR 2024", "2", "FR 2025", "1", "DE 2024", "1"));
    assertThat(Answers.of(engine, "Towns")).containsEntry("", "3");
  }

  @Test
  void aHierarchyMayLackAllAndItsLowestLevels() {
    Engine engine =
        open("dimensions: {Time: {hierarchies: {Calendar: {all: false, bottom: year}}}}");
    Level year = Answers.level(engine.cubes().get(0), "year");
    Hierarchy calendar = year.hierarchy();
    assertThat(calendar.levels()).containsExactly(year);
    assertThat(year.depth()).isZero();
    assertThat(calendar.allMember()).isEmpty();
    assertThat(calendar.whole().kind()).isEqualTo(Member.Kind.ALL);
    Member first = calendar.defaultMember();
    assertThat(first.key()).isEqualTo("2024");
    assertThat(first.parents()).isEmpty();
    assertThat(first.children(Locale.ENGLISH)).isEmpty();
    assertThat(
            new Mdx(engine.cubes(), engine, Locale.ENGLISH)
                .execute("SELECT FROM Sales", QueryContext.unlimited())
                .cell(0)
                .value())
        .hasToString("1011");
    assertThat(cql(engine, "$A := SLICE(Sales, Store); $B := ROLLUP($A, Time, All);"))
        .containsExactly("=1111");
    assertThat(cql(engine, "$A := SLICE(Sales, Store);"))
        .containsExactly("2024-09=1001", "2024-10=10", "2025-01=100");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lyon",
        "[France, Lyon]",
        "http://example.org/Lyon",
        "'[Store].[Geo].[city].&[Lyon]'",
        "'[Store].[France].[lyon]'"
      })
  void findsTheDefaultMember(String name) {
    Cube cube = cube("dimensions: {Store: {hierarchies: {Geo: {defaultMember: " + name + "}}}}");
    assertThat(cube.hierarchies().get(0).defaultMember()).isEqualTo(member(cube, "city", "Lyon"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{Store: {hierarchies: {Kind: {attribute: kind}}}}",
        "{Kind: {attribute: Store|city|kind}}"
      })
  void offersAnAttributeAsAHierarchy(String dimensions) {
    Engine engine = open("dimensions: " + dimensions);
    Cube cube = engine.cubes().get(0);
    assertThat(names(Answers.level(cube, "Kind").hierarchy().levels()))
        .containsExactly("(All)", "Kind");
    assertThat(Answers.of(engine, "amount", "Kind"))
        .isEqualTo(Map.of("river", "111", "capital", "100", "(Unassigned)", "1000"));
    assertThat(
            Answers.of(engine, Answers.among(cube, "Kind", "river", "capital"), "amount", "city"))
        .isEqualTo(Map.of("Lyon", "11", "Paris", "100"));
  }

  @Test
  void cqlRollsUpToAnAttribute() {
    assertThat(
            cql(
                open("dimensions: {Store: {hierarchies: {Kind: {attribute: kind}}}}"),
                "$A := SLICE(Sales, Time); $B := ROLLUP($A, Store, Kind); $C := DICE($B, amount > 105);"))
        .containsExactly("river=111", "(Unassigned)=1000");
  }

  @Test
  void knowsWhichMembersExistTogether() {
    Cube cube =
        cube(
            "dimensions: {Store: {hierarchies: {Kind: {attribute: kind}, Code: {attribute: city|code}}}}");
    Dimension store = cube.dimensions().get(0);
    Coexistence coexistence = store.coexistence();
    Member france = member(cube, "country", "FR");
    Member capital = member(cube, "Kind", "capital");
    assertThat(coexistence.exists(List.of(france, capital))).isTrue();
    assertThat(coexistence.exists(List.of(member(cube, "country", "DE"), capital))).isFalse();
    assertThat(coexistence.exists(List.of(france, capital, member(cube, "Code", "69")))).isFalse();
    assertThat(coexistence.exists(List.of(store.defaultHierarchy().whole(), capital))).isTrue();
    assertThat(names(coexistence.partners(List.of(france), capital.level())))
        .containsExactlyInAnyOrder("river", "capital");
    assertThat(
            names(
                coexistence.partners(
                    List.of(member(cube, "Kind", "(Unassigned)")), france.level())))
        .containsExactly("DE");
    assertThat(names(coexistence.partners(List.of(france, capital), Answers.level(cube, "Code"))))
        .containsExactly("100");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyPathLeadsBackToItsMember(boolean hasAll) {
    Cube cube =
        Cubes.open(
                SHOP
                    + """
        :t1 qb4o:memberOf :city ; rdfs:label "Twin" ; :in :FR . :t2 qb4o:memberOf :city ; rdfs:label "Twin" ; :in :FR, :DE .
        :t3 qb4o:memberOf :city ; rdfs:label "twin", "Paris"@de ; :in :FR . :t4 qb4o:memberOf :city ; rdfs:label "a]b" .
        :k1 qb4o:memberOf :country ; rdfs:label "All" . :k2 qb4o:memberOf :country ; rdfs:label "city" .
        :k3 qb4o:memberOf :country ; rdfs:label "all" . :k4 qb4o:memberOf :country ; rdfs:label "Country" .
        :k5 qb4o:memberOf :country ; rdfs:label "Congo" . :k6 qb4o:memberOf :country ; rdfs:label "Congo" .
        :t5 qb4o:memberOf :city ; :in :k6 .
        """,
                Settings.sales(
                    "memberNames: path\ndimensions: {Store: {hierarchies: {Geo: {all: "
                        + hasAll
                        + "}}}}"))
            .cubes()
            .get(0);
    assertThat(member(cube, "country", "FR").name()).isEqualTo("France");
    assertThat(
            Stream.of("Lyon", "t1", "t2", "t5").map(key -> member(cube, "city", key).uniqueName()))
        .containsExactly(
            "[Store].[Geo].[France].[Lyon]",
            "[Store].[Geo].[France].&[t1]",
            "[Store].[Geo].[Germany].[Twin]",
            "[Store].[Geo].[country].&[k6].[t5]");
    for (Locale locale : List.of(Locale.ENGLISH, Locale.GERMAN)) {
      assertThat(
              cube.hierarchies().get(0).levels().stream()
                  .flatMap(level -> level.members().stream()))
          .allSatisfy(
              member ->
                  assertThat(
                          new Lookup(cube, locale)
                              .findMember(
                                  IdentifierNode.parseIdentifier(member.uniqueName())
                                      .getSegmentList()))
                      .contains(member));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      memberNames: paths ~ Did you mean path?
      caption: {German: Verkauf} ~ "German" is no language
      measures: {amont: {format: Standard}} ~ no measure amont. Did you mean amount?
      measures: {amount: {fromat: Standard}} ~ Did you mean format?
      measures: {amount: {visible: no}} ~ must be true or false
      measures: {amount: {aggregate: distinct}} ~ Did you mean distinct-count?
      measures: {amount: {name: observations}} ~ already has a measure named observations
      measures: {amount: {name: a}, "http://example.org/amount": {name: b}} ~ is configured twice
      measures: {Observations: {aggregate: sum}} ~ Quboid adds Observations
      measures: {Amount: {formula: 1}} ~ already has a measure named Amount
      measures: {x: {formula: 1, solveOrder: first}} ~ must be a whole number
      measures: {x: {formula: [Measures].[amount]}} ~ Put MDX in quotes.
      measures: {x: {distinct: cty}} ~ no level cty. Did you mean city?
      measures: {x: {distinct: Time|city}} ~ The dimension Time has no level city. It has year, month.
      {measures: {x: {formula: 1}}, defaultMeasure: x} ~ must be a stored one
      measureOrder: [amount, Amount] ~ listed twice
      members: {Benelux: 1} ~ is named with its hierarchy
      members: {"[Store": 1} ~ is not written as a name in MDX
      sets: {a: "{}", A: "{}"} ~ already names a set
      dimensionOrder: [Stores] ~ Did you mean Store?
      dimensions: {Store: {name: Measures}} ~ already has a dimension named Measures
      dimensions: {Store: {levels: {city: {name: country}}}} ~ already has a level named country
      dimensions: {Store: {levels: {city: {orderBy: kinds}}}} ~ Did you mean kind?
      dimensions: {Store: {levels: {city: {type: year}}}} ~ Did you mean years?
      dimensions: {Store: {levels: {city: {attributes: {kind: {name: code}}}}}} ~ already has an attribute named code
      dimensions: {Store: {hierarchies: {Geo: {all: city}}}} ~ cannot be named city
      dimensions: {Store: {hierarchies: {Geo: {defaultMember: Lion}}}} ~ has no member Lion. Did you mean Lyon?
      dimensions: {Store: {hierarchies: {Geo: {defaultMember: [DE, Lyon]}}}} ~ has no member Lyon
      dimensions: {Store: {hierarchies: {Geo: {attribute: kind}}}} ~ already has a hierarchy named Geo
      dimensions: {Store: {hierarchies: {K: {attribute: kind}, Geo: {bottom: K}}}} ~ is not in the hierarchy Geo
      dimensions: {Code: {attribute: code}} ~ Write Store|country|code or Store|city|code.
      dimensions: {Time: {hierarchies: {K: {attribute: kind}}}} ~ The dimension Time has no attribute kind.
      """)
  void everyErrorHasItsLine(String yaml, String message) {
    assertThatThrownBy(() -> open(yaml))
        .isInstanceOf(QuboidException.class)
        .hasMessageContainingAll("line 6, column", message);
  }
}
