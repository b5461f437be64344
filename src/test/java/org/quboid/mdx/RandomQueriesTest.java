package org.quboid.mdx;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.PlainSets.Part;
import org.quboid.mdx.PlainSets.Sample;
import org.quboid.mdx.function.Definition;
import org.quboid.mdx.function.Library;
import org.quboid.mdx.function.Parameter;

class RandomQueriesTest {
  private static final int MEMBERS = 14;
  private static final List<MadeUp.Sale> SALES = MadeUp.sales(MEMBERS, 25);
  private static final List<String> CELLS =
      List.of(
          "Amount",
          "Rating",
          "1",
          "NULL",
          "y",
          "(Amount, Time.PrevMember)",
          "(Rating, Store.Parent)",
          "(Amount, Customer.p3)",
          "Store.z",
          "Sum(Store.Children, Amount)",
          "Aggregate({Time.m1, Time.y1})",
          "Count(Time.Children, EXCLUDEEMPTY)");
  private static final List<String> OPERANDS =
      List.of(
          "1",
          "-2",
          "NULL",
          "\"a\"",
          "Amount",
          "x",
          "Store",
          "Store.z",
          "Store.c1",
          "Store.[All]",
          "Store.[All].Parent",
          "Store.City",
          "{}",
          "$Years",
          "Store.Geo.AllMembers",
          "(Store.k1, Time.y0)",
          "DESC",
          "LEAVES",
          "");

  private static Desk desk;

  @BeforeContainer
  static void open() {
    desk = MadeUp.regular(MEMBERS, SALES);
  }

  @AfterContainer
  static void close() {
    desk.close();
  }

  @Property(seed = "3", tries = 250)
  void setsAndSlicersAgreeWithPlainLoops(@ForAll Random random) {
    String order = List.of("STC", "TCS", "CST", "TSC").get(random.nextInt(4));
    int split = 1 + random.nextInt(2);
    Sample slicer =
        new PlainSets(random, MEMBERS, SALES).set(order.substring(split), random.nextInt(2));
    PlainSets sliced = new PlainSets(random, MEMBERS, inAny(slicer.tuples()));
    Sample axis = sliced.set(order.substring(0, split), 3);
    boolean nonEmpty = random.nextBoolean();
    String mdx =
        "SELECT %s %s ON 0 FROM Sales WHERE %s"
            .formatted(nonEmpty ? "NON EMPTY" : "", axis.mdx(), slicer.mdx());

    assertThat(desk.cells(mdx))
        .as(mdx)
        .isEqualTo(
            axis.tuples().stream()
                .filter(tuple -> !nonEmpty || sliced.amount(tuple) > 0)
                .map(
                    tuple ->
                        tuple.stream().map(Part::caption).collect(joining("/"))
                            + "="
                            + (sliced.amount(tuple) > 0 ? sliced.amount(tuple) : ""))
                .collect(joining("; ")));
  }

  /**
   * Past the first few, the aggregates of a query are merged from cells and not sent as filters.
   */
  @Property(seed = "4", tries = 40)
  void anAggregateCountsEachObservationOnce(@ForAll Random random) {
    String hierarchies = List.of("S", "T", "ST").get(random.nextInt(3));
    List<Sample> sets =
        IntStream.range(0, 6)
            .mapToObj(index -> new PlainSets(random, MEMBERS, SALES).set(hierarchies, 1))
            .toList();
    String members =
        IntStream.range(0, 6)
            .mapToObj(
                index ->
                    "MEMBER Customer.a%d AS Aggregate(%s, Rating) "
                        .formatted(index, sets.get(index).mdx()))
            .collect(joining());
    MdxResult result =
        desk.execute("WITH " + members + "SELECT Customer.[(All)].AllMembers ON 0 FROM Sales");

    for (int index = 0; index < sets.size(); index++) {
      List<MadeUp.Sale> inside = inAny(sets.get(index).tuples());
      BigDecimal sum = BigDecimal.valueOf(inside.stream().mapToInt(MadeUp.Sale::amount).sum());
      Object mean =
          inside.isEmpty()
              ? null
              : Numbers.normalize(
                  sum.divide(BigDecimal.valueOf(inside.size()), MathContext.DECIMAL128));
      assertThat(result.cell(index + 1).value()).as(sets.get(index).mdx()).isEqualTo(mean);
    }
  }

  @Property(seed = "5", tries = 150)
  void nonEmptyDropsExactlyTheEmptyCellsOfAnyFormula(@ForAll Random random) {
    String mdx =
        "WITH MEMBER x AS %s MEMBER y AS (Amount, Time.NextMember) MEMBER Store.z AS Store.c1 + (Store.c2, Time.Parent), SOLVE_ORDER = %d"
                .formatted(formula(random, 2), random.nextInt(3) - 1)
            + " SELECT %s {$Cities, Store.z} * $Months ON 0 FROM Sales WHERE x * "
            + List.of("Customer.[All]", "Customer.p3", "{Customer.p1 : Customer.p7}")
                .get(random.nextInt(3));

    assertThat(desk.cells(mdx.formatted("NON EMPTY")))
        .as(mdx)
        .isEqualTo(
            Stream.of(desk.cells(mdx.formatted("")).split("; "))
                .filter(cell -> !cell.endsWith("="))
                .collect(joining("; ")));
  }

  @Property(seed = "6", tries = 3000)
  void anyCallIsAnsweredOrRefusedWithAPlace(@ForAll Random random) {
    String call = call(random, 2);
    String mdx =
        random.nextBoolean()
            ? "WITH MEMBER x AS 1 MEMBER Store.z AS 2 SELECT NON EMPTY " + call + " ON 0 FROM Sales"
            : "WITH MEMBER x AS "
                + call
                + " MEMBER Store.z AS 2 SELECT NON EMPTY x ON 0 FROM Sales";
    try {
      assertThat(desk.execute(mdx).axes()).hasSize(1);
    } catch (QuboidException refusal) {
      assertThat(refusal.place()).as(mdx).isPresent();
    }
  }

  private static List<MadeUp.Sale> inAny(List<List<Part>> tuples) {
    return SALES.stream()
        .filter(sale -> tuples.stream().anyMatch(tuple -> PlainSets.holds(tuple, sale)))
        .toList();
  }

  private static String formula(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return CELLS.get(random.nextInt(CELLS.size()));
    }
    List<String> forms =
        List.of(
            "(%s + %s)",
            "(%s * %s)", "(%s / %s)", "IIf(IsEmpty(Amount), %s, %s)", "CoalesceEmpty(%s, %s)");
    return forms
        .get(random.nextInt(forms.size()))
        .formatted(formula(random, depth - 1), formula(random, depth - 1));
  }

  private static String call(Random random, int depth) {
    List<Definition> all = Library.definitions();
    Definition definition = all.get(random.nextInt(all.size()));
    List<String> operands = new ArrayList<>();
    for (Parameter parameter : definition.parameters()) {
      if (parameter.isOptional() && random.nextBoolean()) {
        break;
      }
      if (!parameter.flags().isEmpty()) {
        operands.add(parameter.flags().get(random.nextInt(parameter.flags().size())));
      } else {
        operands.add(
            depth > 0 && random.nextInt(3) == 0
                ? "(" + call(random, depth - 1) + ")"
                : OPERANDS.get(random.nextInt(OPERANDS.size())));
      }
    }
    return Definition.written(definition.name(), definition.syntax(), operands);
  }
}
