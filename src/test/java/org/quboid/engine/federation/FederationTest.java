package org.quboid.engine.federation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.config.CatalogSettings;
import org.quboid.config.ConnectString;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.engine.Engine;
import org.quboid.mdx.Resolver;
import org.quboid.testing.Answers;
import org.quboid.testing.Atlas;
import org.quboid.testing.Cubes;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Shop;

/** Levels that another endpoint enriches, asked through the engine. */
class FederationTest {
  private static final List<String> LEVELS =
      List.of(
          "Geo.country",
          "Geo.city",
          "continent.continent",
          "continent.country",
          "continent.city",
          "currency.currency",
          "Calendar.year");
  private static final String NONE = "(Unassigned)";
  private static final Map<String, List<String>> CONTINENTS =
      Map.of("FR", List.of("Europe"), "DE", List.of("Europe"), "TR", List.of("Europe", "Asia"));
  private static final Map<String, String> CURRENCIES =
      Map.of("FR", "euro", "DE", "euro", "TR", "lira");

  /** A sale, with each pair of a city and a country that it has. */
  private record Sale(long amount, String year, List<String> places) {}

  /** A filter, and the same as a test of the members on a path. */
  private record Filter(Condition condition, Predicate<Map<String, String>> test) {}

  private static final List<Sale> SALES =
      List.of(
          new Sale(1, "2024", List.of("Lyon FR")),
          new Sale(10, "2024", List.of("Lyon FR")),
          new Sale(100, "2025", List.of("Paris FR")),
          new Sale(1000, "2024", List.of("Bonn DE")),
          new Sale(20000, "2025", List.of("Izmir TR")),
          new Sale(300000, "2024", List.of("Poseidonia AT")));

  @TempDir Path folder;
  private MockEndpoint world;

  @BeforeEach
  void serve() throws IOException {
    world = new MockEndpoint(Atlas.WORLD);
  }

  @AfterEach
  void stop() {
    world.close();
  }

  @ParameterizedTest
  @CsvSource({"SPARQL, false", "SPARQL, true", "COLUMNS, false", "COLUMNS, true"})
  void eachObservationCountsOnceInEachCellThatItsPathsReach(
      EngineSettings.Kind kind, boolean strict) throws IOException {
    List<Sale> sales = new ArrayList<>(SALES);
    String more = "";
    if (!strict) {
      more =
          ":Kehl qb4o:memberOf :city ; :in :FR, :DE . :Nowhere qb4o:memberOf :city ."
              + Shop.sale(":Kehl", "4000000")
              + Shop.sale(":Nowhere", "50000000")
              + Shop.sale(":Bonn, :Izmir", "600000000");
      sales.add(new Sale(4000000, "2024", List.of("Kehl FR", "Kehl DE")));
      sales.add(new Sale(50000000, "2024", List.of("Nowhere " + NONE)));
      sales.add(new Sale(600000000, "2024", List.of("Bonn DE", "Izmir TR")));
    }
    try (Engine engine = Cubes.open(kind, settings(more, UnaryOperator.identity()))) {
      Cube cube = engine.cubes().get(0);
      Measure amount = Answers.measure(cube, "amount");
      Random random = new Random(1);
      for (int round = 0; round < 60; round++) {
        List<String> grouped = levels(random, random.nextInt(3));
        Filter filter = filter(cube, random, 2);
        Subcube subcube =
            Subcube.of(
                cube,
                grouped.stream().map(name -> level(cube, name)).toList(),
                filter.condition(),
                List.of(amount));
        assertThat(Answers.of(engine.answer(subcube, QueryContext.unlimited()), amount))
            .as("%s where %s", grouped, filter.condition())
            .isEqualTo(expected(sales, grouped, filter.test()));
      }
    }
  }

  @Test
  void distinctCountsMergeAndOddLinksAreWarnedOf() throws IOException {
    try (Engine engine = open(Shop.sale(":Lyon", "5"), UnaryOperator.identity())) {
      Cube cube = engine.cubes().get(0);
      Measure cities = Answers.measure(cube, "Cities");
      QueryContext context = QueryContext.unlimited();
      Subcube subcube =
          Subcube.of(
              cube,
              List.of(level(cube, "continent.continent")),
              Condition.always(),
              List.of(cities));
      assertThat(Answers.of(engine.answer(subcube, context), cities))
          .isEqualTo(Map.of("Europe", "4", "Asia", "1", NONE, "1"));
      assertThat(context.warnings())
          .extracting(Warning::message)
          .satisfiesExactly(
              first ->
                  assertThat(first)
                      .startsWith(
                          "No continent was found for 1 of the members of country, such as AT."),
              second -> assertThat(second).contains("such as TR."));
    }
  }

  @Test
  void anotherLinkIsFollowedOnlyFromTheMember() throws IOException {
    try (Engine engine =
        open(
            ":FR :twin :peru . :turkey :twin :DE .",
            yaml ->
                yaml.replaceFirst("( +)attributes:\n", "$1link: http://example.org/twin\n$0"))) {
      assertThat(Answers.of(engine, "amount", "continent"))
          .isEqualTo(Map.of("America", "111", NONE, "321000"));
    }
  }

  @Test
  void noIriOfTheDataIsFetched() throws IOException {
    try (MockEndpoint other = new MockEndpoint("");
        Engine engine = open(":AT owl:sameAs <" + other.url() + "> .", UnaryOperator.identity())) {
      assertThat(world.requests).isEmpty();
      assertThat(Answers.of(engine, "amount", "currency"))
          .isEqualTo(Map.of("euro", "1111", "lira", "20000", NONE, "300000"));
      assertThat(other.requests).isEmpty();
    }
  }

  @Test
  void aFailureHalfWayIsNotKept() throws IOException {
    try (Engine engine = open("", UnaryOperator.identity())) {
      world.on("/continent>", request -> request.send(500, "text/plain", "Out of order"));
      assertThatThrownBy(() -> Answers.of(engine, "amount", "continent"))
          .isInstanceOf(QuboidException.class)
          .hasMessageContainingAll("\"world\"", "[Store].[Geo].[country]", "Out of order");
      world.handler = MockEndpoint.Request::answer;
      assertThat(Answers.of(engine, "amount", "continent"))
          .isEqualTo(Map.of("Europe", "21111", "Asia", "20000", NONE, "300000"));
    }
  }

  @Test
  void credentialsThatAreNotSetFailOnlyWhatNeedsThem() throws IOException {
    try (Engine engine = open("", yaml -> yaml.replace("retries: 0", "credentials: UNSET_WORLD"))) {
      assertThat(Answers.of(engine, "amount", "country")).containsEntry("FR", "111");
      assertThatThrownBy(() -> Answers.of(engine, "amount", "continent"))
          .hasMessageContainingAll("\"world\"", "UNSET_WORLD_TOKEN");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          retries: 0                  | retry: 0             | 5  | The key "retry" is unknown here
          url: 'http                  | url: 'file           | 5  | must start with http://
          world: {url                 | word: {url           | 15 | name no endpoint "world". Did you mean word?
          numeric: true               | number: true         | 17 | The key "number" is unknown here
          area: {                     | Population: {        | 17 | already has an attribute named Population
          http://example.org/currency | dbo:currency         | 22 | is no IRI
          currency: h                 | city: h              | 22 | already has a level or a hierarchy named city
          rollUps: {era: 'http://example.org/era'} | rollUps: {} | 28 | needs "attributes" or "rollUps"
          """)
  void aMistakeIsAnErrorWithItsLine(String right, String wrong, int line, String message) {
    assertThatThrownBy(() -> open("", yaml -> yaml.replace(right, wrong)).close())
        .hasMessageContainingAll("line " + line + ",", message);
  }

  @Test
  void aDimensionWithPublishedTotalsCannotRollUp() {
    assertThatThrownBy(
            () -> open("", yaml -> yaml.replaceFirst("( +)Store:\n", "$0$1  total: AT\n")).close())
        .hasMessageContaining(
            "cannot roll up to continent, since its dimension has published totals");
  }

  @Test
  void aFormulaOfTheConfigurationCannotMakeTheCatalogNeedTheEndpoint() throws IOException {
    try (Engine engine =
        open("", yaml -> yaml.replace("continent.Members", "continent.Europe.Children"))) {
      assertThatThrownBy(() -> Resolver.of(engine.cubes().get(0), Locale.ENGLISH))
          .hasMessageContainingAll("line 31,", "cannot name a member from a remote endpoint");
      assertThat(world.requests).isEmpty();
    }
  }

  @Test
  void aTotalOfAnotherDimensionIsNotAddedToItsDetails() throws IOException {
    try (Engine engine =
        open(
            "",
            yaml ->
                yaml.replaceFirst("( +)Time:\n", "$0$1  total: '2025'\n")
                    .replace("rollUps: {era:", "attributes: {era:"))) {
      // The year 2025 stands for all years, wherever a cell has it.
      assertThat(Answers.of(engine, "amount", "currency"))
          .isEqualTo(Map.of("euro", "100", "lira", "20000", NONE, "300000"));
    }
  }

  private Engine open(String more, UnaryOperator<String> change) throws IOException {
    return Cubes.open(EngineSettings.Kind.SPARQL, settings(more, change));
  }

  private CatalogSettings settings(String more, UnaryOperator<String> change) throws IOException {
    Files.writeString(folder.resolve("sales.ttl"), Cubes.PREFIXES + Atlas.SALES + more);
    Path file = Atlas.configure(folder, "sales.ttl", world.url());
    Files.writeString(file, change.apply(Files.readString(file)));
    return ConnectString.parse(ConnectString.write(List.of(), Optional.of(file)), new Properties())
        .catalogs()
        .get(0);
  }

  private static Map<String, String> expected(
      List<Sale> sales, List<String> grouped, Predicate<Map<String, String>> test) {
    Map<String, Long> sums = new TreeMap<>();
    for (Sale sale : sales) {
      paths(sale).stream()
          .filter(test)
          .map(
              path ->
                  String.join(
                      " ", grouped.stream().map(name -> path.get(shortName(name))).toList()))
          .distinct()
          .forEach(cell -> sums.merge(cell, sale.amount(), Long::sum));
    }
    Map<String, String> texts = new TreeMap<>();
    sums.forEach((cell, sum) -> texts.put(cell, sum.toString()));
    return texts;
  }

  private static List<Map<String, String>> paths(Sale sale) {
    List<Map<String, String>> paths = new ArrayList<>();
    for (String place : sale.places()) {
      String country = place.substring(place.indexOf(' ') + 1);
      for (String continent : CONTINENTS.getOrDefault(country, List.of(NONE))) {
        paths.add(
            Map.of(
                "city",
                place.substring(0, place.indexOf(' ')),
                "country",
                country,
                "continent",
                continent,
                "currency",
                CURRENCIES.getOrDefault(country, NONE),
                "year",
                sale.year()));
      }
    }
    return paths;
  }

  /** Picks levels of different hierarchies, in the cube's order. */
  private static List<String> levels(Random random, int count) {
    Map<String, String> byHierarchy = new HashMap<>();
    while (byHierarchy.size() < count) {
      String name = LEVELS.get(random.nextInt(LEVELS.size()));
      byHierarchy.put(name.substring(0, name.indexOf('.')), name);
    }
    return LEVELS.stream().filter(byHierarchy::containsValue).toList();
  }

  private static Filter filter(Cube cube, Random random, int depth) {
    int choice = random.nextInt(depth == 0 ? 4 : 8);
    if (choice < 2) {
      return tuples(cube, random, levels(random, choice + 1));
    }
    if (choice == 2) {
      Level country = level(cube, random.nextBoolean() ? "Geo.country" : "continent.country");
      return new Filter(
          new Condition.AttributeIs(
              country, country.attributes().get(1), Comparison.GREATER, Literal.of(500)),
          path -> Set.of("FR", "TR").contains(path.get("country")));
    }
    if (choice == 3) {
      return new Filter(Condition.always(), path -> true);
    }
    Filter one = filter(cube, random, depth - 1);
    if (choice == 4) {
      return new Filter(new Condition.Not(one.condition()), one.test().negate());
    }
    Filter other = filter(cube, random, depth - 1);
    List<Condition> both = List.of(one.condition(), other.condition());
    return choice == 5
        ? new Filter(Condition.allOf(both), one.test().and(other.test()))
        : new Filter(Condition.anyOf(both), one.test().or(other.test()));
  }

  private static Filter tuples(Cube cube, Random random, List<String> names) {
    List<Level> levels = names.stream().map(name -> level(cube, name)).toList();
    List<List<Member>> tuples =
        Stream.generate(
                () ->
                    levels.stream()
                        .map(level -> level.member(random.nextInt(level.size())))
                        .toList())
            .limit(names.size() == 1 ? 2 : 6)
            .toList();
    return new Filter(
        names.size() == 1
            ? new Condition.MemberIn(
                levels.get(0), tuples.stream().map(tuple -> tuple.get(0)).toList())
            : new Condition.TupleIn(levels, tuples),
        path ->
            tuples.stream()
                .anyMatch(
                    tuple ->
                        tuple.stream()
                            .allMatch(
                                member -> member.key().equals(path.get(member.level().name())))));
  }

  private static String shortName(String name) {
    return name.substring(name.indexOf('.') + 1);
  }

  private static Level level(Cube cube, String name) {
    return cube.hierarchies().stream()
        .flatMap(hierarchy -> hierarchy.levels().stream())
        .filter(level -> name.equals(level.hierarchy().name() + "." + level.name()))
        .findFirst()
        .orElseThrow();
  }
}
