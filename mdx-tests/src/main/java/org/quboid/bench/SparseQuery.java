package org.quboid.bench;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A query of the {@link SparseCube}, in MDX and by its meaning.
 *
 * @param groupings for each kind of cell, the numbers of the dimensions that are not at All
 * @param issuers those whose observations count, or none for all
 * @param floor what a cell's amount must exceed
 */
record SparseQuery(
    String name, String mdx, List<List<Integer>> groupings, List<String> issuers, int floor) {
  private static final List<Integer> EVERY = List.of(0, 1, 2, 3);
  private static final String PRODUCT = crossJoin("[%1$s].[%1$s].[%1$s].Members");

  static final SparseQuery CROSS_JOIN = finest("CrossJoin of Members", "NON EMPTY " + PRODUCT);

  static List<SparseQuery> all() {
    List<List<Integer>> subtotals =
        IntStream.range(0, 1 << EVERY.size())
            .mapToObj(
                bits -> EVERY.stream().filter(dimension -> (bits >> dimension) % 2 == 1).toList())
            .toList();
    List<String> two = issuers(2);
    List<String> hundred = issuers(100);
    return List.of(
        new SparseQuery(
            "The paper's: 2 issuers by dates",
            "SELECT "
                + set(two)
                + " ON 0, NON EMPTY CrossJoin([Start].[Start].[Start].Members, [End].[End].[End].Members) ON 1 FROM [Disclosures] WHERE [Measures].[amount]",
            List.of(List.of(0, 1, 2)),
            two,
            0),
        CROSS_JOIN,
        finest("NonEmpty", "NonEmpty(" + PRODUCT + ", {[Measures].[amount]})"),
        finest("NonEmptyCrossJoin", PRODUCT.replace("CrossJoin", "NonEmptyCrossJoin")),
        new SparseQuery(
            "HAVING",
            select("NON EMPTY " + PRODUCT + " HAVING [Measures].[amount] > 900", "[Disclosures]"),
            List.of(EVERY),
            List.of(),
            900),
        new SparseQuery(
            "Subselect of 100 issuers",
            select("NON EMPTY " + PRODUCT, "(SELECT " + set(hundred) + " ON 0 FROM [Disclosures])"),
            List.of(EVERY),
            hundred,
            0),
        new SparseQuery(
            "Excel: nested DrilldownMember",
            select("NON EMPTY Hierarchize(" + nestedDrills() + ")", "[Disclosures]"),
            IntStream.rangeClosed(0, EVERY.size())
                .mapToObj(depth -> EVERY.subList(0, depth))
                .toList(),
            List.of(),
            0),
        new SparseQuery(
            "Excel: CrossJoin of DrilldownLevel",
            select(
                "NON EMPTY "
                    + crossJoin(
                        "Hierarchize({DrilldownLevel({[%1$s].[%1$s].[All]},,,INCLUDE_CALC_MEMBERS)})"),
                "[Disclosures]"),
            subtotals,
            List.of(),
            0));
  }

  /** Adds up the observations. A cell is known by its members that are not All, in any order. */
  Map<Set<String>, Long> expected(SparseCube cube) {
    Map<Set<String>, Long> cells = new HashMap<>();
    for (SparseCube.Disclosure observation : cube.observations()) {
      List<String> members = observation.members();
      if (issuers.isEmpty() || issuers.contains(members.get(0))) {
        for (List<Integer> grouping : groupings) {
          cells.merge(
              Set.copyOf(grouping.stream().map(members::get).toList()),
              (long) observation.amount(),
              Long::sum);
        }
      }
    }
    cells.values().removeIf(amount -> amount <= floor);
    return cells;
  }

  /**
   * Returns the plain queries for the same cells. The store holds one cube, so they name no data
   * set.
   */
  List<String> sparql() {
    return groupings.stream().map(this::sparql).toList();
  }

  private String sparql(List<Integer> grouping) {
    List<String> names = grouping.stream().map(SparseCube.DIMENSIONS::get).toList();
    String keys = names.stream().map(name -> " ?" + name).collect(joining());
    return "PREFIX : <"
        + SparseCube.NAMESPACE
        + "> SELECT"
        + keys
        + " (SUM(?amount) AS ?sum) { "
        + (issuers.isEmpty() ? "" : "VALUES ?Issuer { :" + String.join(" :", issuers) + " } ")
        + names.stream().map(name -> "?o :" + name + " ?" + name + " . ").collect(joining())
        + "?o :amount ?amount }"
        + (keys.isEmpty() ? "" : " GROUP BY" + keys)
        + (floor == 0 ? "" : " HAVING (SUM(?amount) > " + floor + ")");
  }

  private static SparseQuery finest(String name, String rows) {
    return new SparseQuery(name, select(rows, "[Disclosures]"), List.of(EVERY), List.of(), 0);
  }

  private static String select(String rows, String from) {
    return "SELECT {[Measures].[amount]} ON 0, " + rows + " ON 1 FROM " + from;
  }

  private static String crossJoin(String factor) {
    return SparseCube.DIMENSIONS.stream()
        .map(name -> factor.formatted(name))
        .reduce((left, right) -> "CrossJoin(" + left + ", " + right + ")")
        .orElseThrow();
  }

  /** Opens each field under every member of the one before it. */
  private static String nestedDrills() {
    String set =
        "CrossJoin({[Issuer].[Issuer].[All], [Issuer].[Issuer].[Issuer].AllMembers}, {([Start].[Start].[All], [End].[End].[All], [Segment].[Segment].[All])})";
    for (int inner = 1; inner < EVERY.size(); inner++) {
      set =
          "DrilldownMember(%1$s, [%2$s].[%2$s].[%2$s].AllMembers, [%3$s].[%3$s])"
              .formatted(
                  set, SparseCube.DIMENSIONS.get(inner - 1), SparseCube.DIMENSIONS.get(inner));
    }
    return set;
  }

  private static List<String> issuers(int count) {
    return IntStream.range(0, count).mapToObj(number -> SparseCube.member(0, number)).toList();
  }

  private static String set(List<String> issuers) {
    return issuers.stream()
        .map(name -> "[Issuer].[Issuer].[Issuer].&[" + name + "]")
        .collect(joining(", ", "{", "}"));
  }
}
