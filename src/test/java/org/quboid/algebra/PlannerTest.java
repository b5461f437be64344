package org.quboid.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quboid.algebra.Operation.Base;
import org.quboid.algebra.Operation.Dice;
import org.quboid.algebra.Operation.DrillDown;
import org.quboid.algebra.Operation.RollUp;
import org.quboid.algebra.Operation.SliceDimension;
import org.quboid.algebra.Operation.SliceMeasure;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class PlannerTest {
  private final Engine engine = Cubes.open(Shop.SALES);
  private final Cube cube = engine.cubes().get(0);
  private final Level city = Answers.level(cube, "city");
  private final Level country = Answers.level(cube, "country");
  private final Measure amount = cube.defaultMeasure();
  private final Operation byCity = new SliceDimension(new Base(cube), cube.dimensions().get(1));
  private final Level month = Answers.level(cube, "month");
  private final Operation cityTotals = new RollUp(new Base(cube), month, month.hierarchy().top());
  private final Condition large = new Condition.MeasureIs(amount, Comparison.GREATER, 10);

  private static Subcube plan(Operation program) {
    return Planner.plan(program, QueryContext.unlimited());
  }

  private Map<String, String> answer(Operation program) {
    return Answers.of(engine.answer(plan(program), QueryContext.unlimited()), amount);
  }

  @Test
  void reducesAChainToOneSubcube() {
    Condition france = Answers.among(cube, "country", "FR");
    Operation program =
        new SliceMeasure(
            new DrillDown(new Dice(new RollUp(byCity, city, country), france), country, city),
            cube.observations());
    assertThat(plan(program)).isEqualTo(Subcube.of(cube, List.of(city), france, List.of(amount)));
    assertThat(answer(program)).isEqualTo(Map.of("Lyon", "11", "Paris", "100"));
  }

  @Test
  void testsObservationsBeforeAnyAggregation() {
    Operation program =
        new SliceDimension(new Dice(new Base(cube), large), cube.dimensions().get(1));
    assertThat(answer(program)).isEqualTo(Map.of("Paris", "100", "Bonn", "1000"));
  }

  @Test
  void testsObservationsAfterASlice() {
    assertThat(answer(new Dice(byCity, large))).isEqualTo(Map.of("Paris", "100", "Bonn", "1000"));
  }

  @Test
  void testsCellsAfterARollUp() {
    assertThat(answer(new Dice(cityTotals, large)))
        .isEqualTo(Map.of("Lyon", "11", "Paris", "100", "Bonn", "1000"));
  }

  @Test
  void rollsUpOnlyTheCellsThatPassed() {
    Condition small = new Condition.MeasureIs(amount, Comparison.LESS, 50);
    assertThat(answer(new RollUp(new Dice(cityTotals, small), city, country)))
        .isEqualTo(Map.of("FR", "11"));
  }
}
