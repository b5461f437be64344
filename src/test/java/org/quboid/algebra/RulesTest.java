package org.quboid.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.quboid.cql.Cql;
import org.quboid.cube.QuboidException;
import org.quboid.engine.Engine;
import org.quboid.testing.Cubes;
import org.quboid.testing.Programs;
import org.quboid.testing.Shop;

class RulesTest {
  /** Lyon lies in two countries here, so that the stores are not strict. */
  private static final String TURTLE = Shop.SALES + ":Lyon :in :DE .";

  private static final Programs SHOP = new Programs(TURTLE);
  private static final Engine ENGINE = Cubes.open(TURTLE);

  private static final String UP = "ROLLUP Store, country";
  private static final String TOP = "ROLLUP Store, All";
  private static final String DOWN = "DRILLDOWN Store, city";
  private static final String YEAR = "ROLLUP Time, year";
  private static final String NO_STORE = "SLICE Store";
  private static final String NO_AMOUNT = "SLICE MEASURES(amount)";
  private static final String FRANCE = "DICE Store|country IN (FR)";
  private static final String LARGE = "DICE amount > 10";
  private static final List<String> STEPS =
      List.of(
          UP,
          TOP,
          DOWN,
          YEAR,
          NO_STORE,
          NO_AMOUNT,
          FRANCE,
          LARGE,
          "ROLLUP Store, city",
          "DRILLDOWN Store, country",
          "DRILLDOWN Time, month",
          "SLICE Time",
          "DICE amount < 105",
          "DICE Store|country IN (DE) OR Time|month IN (2024-09)");

  private static String text(List<String> steps) {
    String text = "Sales";
    for (String step : steps) {
      text = step.replaceFirst(" ", "(" + text + ", ") + ")";
    }
    return text;
  }

  private static void assertRewrites(Rule rule, List<String> before, List<String> after) {
    assertThat(Notation.of(rule.apply(SHOP.bind(text(before)))))
        .isEqualTo(Notation.of(SHOP.bind(text(after))));
  }

  private static void assertKeeps(Rule rule, String... steps) {
    assertRewrites(rule, List.of(steps), List.of(steps));
  }

  @Test
  void rule1DropsAMoveThatStays() {
    assertRewrites(
        new DropIdleMove(),
        List.of("ROLLUP Store, city", UP, "DRILLDOWN Store, country"),
        List.of(UP));
  }

  @Test
  void rule2MergesTheMovesOfADimension() {
    assertRewrites(
        new MergeMoves(), List.of(TOP, YEAR, "DRILLDOWN Store, country"), List.of(UP, YEAR));
    assertRewrites(new MergeMoves(), List.of(UP, DOWN), List.of("ROLLUP Store, city"));
  }

  @Test
  void rule2StartsARunWhereADiceLeftTheDimension() {
    assertRewrites(new MergeMoves(), List.of(UP, FRANCE, TOP, DOWN), List.of(UP, FRANCE, DOWN));
    assertKeeps(new MergeMoves(), UP, LARGE, TOP);
  }

  @Test
  void rule3MovesASliceToTheStartOrPastItsDices() {
    assertRewrites(
        new PlaceDimensionSlices(), List.of(LARGE, YEAR, NO_STORE), List.of(NO_STORE, LARGE, YEAR));
    assertRewrites(
        new PlaceDimensionSlices(),
        List.of(FRANCE, NO_STORE, YEAR),
        List.of(FRANCE, YEAR, NO_STORE));
  }

  @Test
  void rule3MovesNoSliceAcrossATestOfCells() {
    assertKeeps(new PlaceDimensionSlices(), YEAR, LARGE, NO_STORE);
    assertKeeps(new PlaceDimensionSlices(), FRANCE, NO_STORE, YEAR, LARGE);
  }

  @Test
  void rule4MovesTheSliceOfAMeasure() {
    assertRewrites(new PlaceMeasureSlices(), List.of(YEAR, NO_AMOUNT), List.of(NO_AMOUNT, YEAR));
    assertRewrites(
        new PlaceMeasureSlices(), List.of(LARGE, NO_AMOUNT, YEAR), List.of(LARGE, YEAR, NO_AMOUNT));
  }

  @Test
  void rule5DropsTheMovesOfASlicedDimension() {
    assertRewrites(
        new DropSlicedMoves(), List.of(UP, YEAR, TOP, NO_STORE), List.of(YEAR, NO_STORE));
  }

  @Test
  void rule5KeepsMovesThatADiceDependsOn() {
    assertKeeps(new DropSlicedMoves(), UP, FRANCE, NO_STORE);
    assertKeeps(new DropSlicedMoves(), UP, LARGE, NO_STORE);
    assertKeeps(new DropSlicedMoves(), UP, NO_STORE, LARGE);
  }

  @Property(tries = 150, seed = "7")
  void noRuleChangesAnAnswer(
      @ForAll @Size(min = 4, max = 12) List<@IntRange(max = 13) Integer> choices) {
    Cql cql = new Cql(ENGINE.cubes(), ENGINE, Locale.ENGLISH);
    List<String> steps = new ArrayList<>();
    for (int choice : choices) {
      steps.add(STEPS.get(choice));
      try {
        cql.bind(text(steps), QueryContext.unlimited());
      } catch (QuboidException illFormed) {
        steps.remove(steps.size() - 1);
      }
    }
    Operation program = cql.bind(text(steps), QueryContext.unlimited());
    Set<String> expected = answer(program);
    Stream.concat(
            Simplifier.RULES.stream().map(rule -> rule.apply(program)),
            Stream.of(Simplifier.simplify(program)))
        .distinct()
        .forEach(
            rewritten ->
                assertThat(answer(rewritten))
                    .as("%s as%n%s", steps, Notation.of(rewritten))
                    .isEqualTo(expected));
  }

  private static Set<String> answer(Operation program) {
    Cuboid cuboid = ENGINE.answer(Reducer.reduce(program), QueryContext.unlimited());
    return cuboid.rows().stream()
        .map(row -> row.members() + " " + cuboid.measures().stream().map(row::value).toList())
        .collect(Collectors.toSet());
  }
}
