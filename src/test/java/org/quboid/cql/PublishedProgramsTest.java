package org.quboid.cql;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.quboid.cql.PlainFacts.Fact;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.testing.Programs;
import org.quboid.testing.Shared;

/** Runs the programs that were published with qb4olap-tools, and adds each up in plain loops. */
class PublishedProgramsTest {
  private static final String YEAR = "refPeriod/year";
  private static final String CONTINENT = "citizen/continent";
  private static final String ORDER_YEAR = "lo_orderdate/month/year";
  private static final String CUSTOMER = "lo_custkey/city";
  private static final String SUPPLIER = "lo_suppkey/city";
  private static final String NATION = "/nation";
  private static final String REGION = "/nation/region";
  private static final String BRAND = "lo_partkey/brand";
  private static final String CATEGORY = BRAND + "/category";
  private static final String MAKER = CATEGORY + "/manufacturer";

  /** The programs that misnumber a variable, name what is not there, or leave out parentheses. */
  private static final Set<Integer> WARNED =
      Set.of(15, 54, 55, 61, 62, 63, 64, 65, 66, 67, 68, 69, 610, 611, 612, 613);

  /** What a program asks for. The paths are in the order of their dimensions' names. */
  private record Meaning(String measures, Predicate<Fact> filter, List<String> paths) {}

  private final Map<String, Programs> cubes = new HashMap<>();
  private final Map<String, PlainFacts> facts = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> eachProgramGivesWhatItsAuthorsMeant() throws IOException {
    List<JsonElement> programs =
        JsonParser.parseString(Files.readString(Shared.path("cases/cql-programs.json")))
            .getAsJsonObject()
            .getAsJsonArray("queries")
            .asList();
    assertThat(programs).hasSize(30);
    return programs.stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            program ->
                DynamicTest.dynamicTest("program " + program.get("queryid"), () -> check(program)));
  }

  private void check(JsonObject program) {
    int id = program.get("queryid").getAsInt();
    String structure = program.get("cube").getAsString();
    Programs cube =
        cubes.computeIfAbsent(structure, iri -> new Programs(PublishedSchemas.turtle(iri)));
    Meaning meaning = meaning(id);
    Map<List<String>, Map<String, BigDecimal>> expected =
        facts
            .computeIfAbsent(structure, iri -> new PlainFacts(PublishedSchemas.turtle(iri)))
            .sums(meaning.paths(), List.of(meaning.measures().split(" ")), meaning.filter());
    if (id == 15 || id == 55) {
      assertThat(expected.values().removeIf(sums -> sums.get("obsValue").intValue() <= 5000))
          .isTrue();
    }
    assertThat(cells(cube.execute(program.get("query").getAsString())))
        .as("program %s", id)
        .isNotEmpty()
        .isEqualTo(expected);
    assertThat(!cube.warnings().isEmpty())
        .as("program %s warns: %s", id, cube.warnings())
        .isEqualTo(WARNED.contains(id));
    assertThat(cube.traced("SPARQL")).as("the queries of program %s", id).hasSize(1);
  }

  private static Map<List<String>, Map<String, BigDecimal>> cells(CqlResult result) {
    List<Level> levels =
        result.levels().stream()
            .sorted(Comparator.comparing(level -> level.dimension().name()))
            .toList();
    return result.rows().stream()
        .collect(
            Collectors.toMap(
                row ->
                    levels.stream()
                        .map(level -> result.memberOn(level).apply(row))
                        .map(member -> member.kind() == Member.Kind.REGULAR ? member.iri() : "")
                        .toList(),
                row ->
                    result.measures().stream()
                        .collect(
                            Collectors.toMap(
                                Measure::name,
                                measure ->
                                    Numbers.toDecimal(row.value(measure)).stripTrailingZeros()))));
  }

  private static Meaning meaning(int id) {
    Predicate<Fact> all = fact -> true;
    Predicate<Fact> countries = fact -> fact.isDeclared("refArea");
    Predicate<Fact> in2013 = is(YEAR, "yearNum", "2013");
    Predicate<Fact> africansToFrance =
        is(CONTINENT, "continentName", "Africa").and(is("geo", "countryName", "France"));
    return switch (id) {
      case 11 -> of("obsValue", all, "age", "asyl_app", "All", "geo", "sex", "refPeriod");
      case 12, 52 -> of("obsValue", all, "age", "asyl_app", CONTINENT, "geo", "sex", YEAR);
      case 13, 53 -> of("obsValue", all, "age", "asyl_app", "geo", "sex", YEAR);
      case 14 -> of("obsValue", africansToFrance, "age", CONTINENT, "geo", "sex", YEAR);
      case 15, 55 ->
          of(
              "obsValue",
              is(CONTINENT, "continentName", "Asia")
                  .and(is("geo", "countryName", "France", "Germany")),
              "age",
              "asyl_app",
              CONTINENT,
              "geo",
              "sex",
              YEAR);
      case 51 -> of("obsValue", all, "age", "asyl_app", "geo", "sex", "refPeriod");
      case 54 ->
          of(
              "obsValue",
              in2013.and(is("sex", "sexName", "F")),
              "age",
              "asyl_app",
              "geo",
              "sex",
              YEAR);
      case 541 -> of("obsValue", africansToFrance.and(in2013), "age", "citizen", "sex", YEAR);
      case 20 -> of("obsValue", countries, "refArea/region", "refPeriod");
      case 21 -> of("obsValue", countries, "refArea/income", "refPeriod");
      case 22 -> of("obsValue", countries, "refArea/income");
      case 41 -> of("salesAmount", all, "customer", "orderDate/quarter/year", "product/category");
      case 42 ->
          of(
              "salesAmount",
              all,
              "customer/city/country",
              "orderDate/quarter/year",
              "supplier/city/country");
      case 43 -> of("quantity salesAmount", all, "order");
      default -> starSchema(id);
    };
  }

  private static Meaning starSchema(int id) {
    String prices = "lo_discount lo_extendedprice";
    String profit = "lo_revenue lo_supplycost";
    Predicate<Fact> until1997 = is(ORDER_YEAR, "yearNum", "1998").negate();
    Predicate<Fact> from1997 = is(ORDER_YEAR, "yearNum", "1997", "1998");
    Predicate<Fact> british = both("", "cityName", "UNITED KI1", "UNITED KI5");
    Predicate<Fact> american =
        both(REGION, "regionName", "AMERICA")
            .and(is(MAKER, "manufacturerName", "MFGR#1", "MFGR#2"));
    return switch (id) {
      case 61 -> of(prices, lines(0, 24, 1).and(is(ORDER_YEAR, "yearNum", "1993")));
      case 62 ->
          of(prices, lines(26, 35, 4).and(is("lo_orderdate/month", "yearmonthnum", "199401")));
      case 63 -> of(prices, lines(26, 35, 5).and(is("lo_orderdate/week", "yearweeknum", "19946")));
      case 64 ->
          of(
              "lo_revenue",
              from("AMERICA").and(is(CATEGORY, "categoryName", "MFGR#12")),
              CATEGORY,
              ORDER_YEAR);
      case 65 ->
          of(
              "lo_revenue",
              from("ASIA").and(is(BRAND, "brandName", "MFGR#2221", "MFGR#2228")),
              BRAND,
              ORDER_YEAR);
      case 66 ->
          of(
              "lo_revenue",
              from("EUROPE").and(is(BRAND, "brandName", "MFGR#2239")),
              BRAND,
              ORDER_YEAR);
      case 67 ->
          of(
              "lo_revenue",
              both(REGION, "regionName", "ASIA").and(until1997),
              CUSTOMER + REGION,
              SUPPLIER + REGION,
              ORDER_YEAR);
      case 68 ->
          of(
              "lo_revenue",
              both(NATION, "nationName", "UNITED STATES").and(until1997),
              CUSTOMER + NATION,
              SUPPLIER + NATION,
              ORDER_YEAR);
      case 69 -> of("lo_revenue", british.and(until1997), CUSTOMER, SUPPLIER, ORDER_YEAR);
      case 610 ->
          of(
              "lo_revenue",
              british.and(is("lo_orderdate/month", "yearmonthnum", "199712")),
              CUSTOMER,
              SUPPLIER,
              "lo_orderdate/month");
      case 611 -> of(profit, american, CUSTOMER + REGION, ORDER_YEAR);
      case 612 -> of(profit, american.and(from1997), MAKER, SUPPLIER + REGION, ORDER_YEAR);
      case 613 ->
          of(
              profit,
              is(SUPPLIER + NATION, "nationName", "UNITED STATES")
                  .and(is(CUSTOMER + REGION, "regionName", "AMERICA"))
                  .and(is(CATEGORY, "categoryName", "MFGR#14"))
                  .and(from1997),
              CATEGORY,
              SUPPLIER + NATION,
              ORDER_YEAR);
      default -> throw new AssertionError("Program " + id + " is new.");
    };
  }

  private static Meaning of(String measures, Predicate<Fact> filter, String... paths) {
    return new Meaning(measures, filter, List.of(paths));
  }

  private static Predicate<Fact> is(String path, String attribute, String... values) {
    return fact -> List.of(values).contains(fact.text(path, attribute));
  }

  private static Predicate<Fact> both(String above, String attribute, String... values) {
    return is(CUSTOMER + above, attribute, values).and(is(SUPPLIER + above, attribute, values));
  }

  private static Predicate<Fact> from(String region) {
    return is(SUPPLIER + REGION, "regionName", region);
  }

  private static Predicate<Fact> lines(int fewest, int most, int leastDiscount) {
    return fact ->
        fact.has("lo_quantity", fewest, most)
            && fact.has("lo_discount", leastDiscount, leastDiscount + 2);
  }
}
