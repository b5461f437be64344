package org.quboid.cql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Operation;
import org.quboid.algebra.Operation.Dice;
import org.quboid.algebra.Operation.DrillDown;
import org.quboid.algebra.Operation.RollUp;
import org.quboid.algebra.Operation.SliceDimension;
import org.quboid.algebra.Operation.SliceMeasure;
import org.quboid.algebra.Operation.Step;
import org.quboid.algebra.Position;
import org.quboid.cql.Syntax.Name;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.QuboidException;

/**
 * A well-formed program, as far as it is bound.
 *
 * @param aggregateTest the title of the first step that tests the aggregates of cells
 */
record Chain(Operation program, Position position, Optional<String> aggregateTest) {
  private static final int MOST_STEPS = 500;

  static Chain of(Cube cube) {
    return new Chain(new Operation.Base(cube), Position.start(cube), Optional.empty());
  }

  Chain then(Syntax.Call call, Notes notes) {
    if (program.steps().size() >= MOST_STEPS) {
      throw QuboidException.unsupported("The program has more than " + MOST_STEPS + " operations.")
          .at(call.keyword().place());
    }
    Scope scope = new Scope(program.cube(), position, notes);
    if (call instanceof Syntax.Move move) {
      Step step = move.keyword().is("ROLLUP") ? rollUp(move, scope) : drillDown(move, scope);
      warnOfUnreached(((Operation.Move) step).to(), move, notes);
      return then(step);
    }
    if (call instanceof Syntax.SliceDimension slice) {
      return then(new SliceDimension(program, sliced(slice.dimension(), scope)));
    }
    if (call instanceof Syntax.SliceMeasures slice) {
      Chain chain = this;
      for (Name name : slice.measures()) {
        chain = chain.sliceMeasure(name, notes);
      }
      return chain;
    }
    if (call instanceof Syntax.Project project) {
      List<Measure> dropped = new ArrayList<>(position.measures());
      dropped.remove(program.cube().observations());
      project.measures().forEach(name -> dropped.removeAll(scope.measures(name)));
      return without(dropped);
    }
    Condition condition = new Conditions(scope).bind(((Syntax.Dice) call).test());
    boolean ofAggregates = !condition.testedMeasures().isEmpty() && !position.holdsObservations();
    return new Chain(
        new Dice(program, condition),
        position,
        ofAggregates ? aggregateTest.or(() -> Optional.of(notes.title())) : aggregateTest);
  }

  private Chain then(Step step) {
    return new Chain(step, position.after(step), aggregateTest);
  }

  private static void warnOfUnreached(Level level, Syntax.Move move, Notes notes) {
    if (!level.hierarchy().isBalanced()
        && level.hierarchy().base().members().stream()
            .anyMatch(value -> value.ancestorsOn(level).isEmpty())) {
      notes.warn(
          "unbalanced",
          move.keyword(),
          "Some observations belong to members above "
              + level.name()
              + ". They are in none of its rows.");
    }
  }

  private Step rollUp(Syntax.Move move, Scope scope) {
    Level from = scope.standing(move.dimension());
    Level to = scope.upFrom(from, move.level()).orElseThrow(() -> outOfReach(move, from, "above"));
    return new RollUp(program, from, to);
  }

  private Step drillDown(Syntax.Move move, Scope scope) {
    Level from = scope.standing(move.dimension());
    Optional<Level> to = scope.downFrom(from, move.level());
    if (program.steps().stream()
        .noneMatch(
            step -> step instanceof RollUp up && up.to().dimension().equals(from.dimension()))) {
      throw move.keyword()
          .error("A DRILLDOWN needs an earlier ROLLUP of " + from.dimension().name() + ".");
    }
    if (aggregateTest.isPresent()) {
      throw move.keyword()
          .error(
              "A DRILLDOWN cannot follow a DICE on the measures of rolled-up cells. "
                  + aggregateTest.get()
                  + " is such a dice.");
    }
    return new DrillDown(program, from, to.orElseThrow(() -> outOfReach(move, from, "below")));
  }

  private static QuboidException outOfReach(Syntax.Move move, Level from, String side) {
    return move.level()
        .token()
        .error(
            "The dimension "
                + from.dimension().name()
                + " stands at "
                + from.name()
                + ", and "
                + move.level()
                + " is not "
                + side
                + " that in any hierarchy.");
  }

  private static Dimension sliced(Name name, Scope scope) {
    if (Names.matching(name, scope.cube().dimensions()).isEmpty()
        && !Names.matching(name, scope.cube().measures()).isEmpty()) {
      throw name.token().error(name + " is a measure. Write MEASURES(" + name + ") to slice it.");
    }
    return scope.standing(name).dimension();
  }

  private Chain sliceMeasure(Name name, Notes notes) {
    Scope scope = new Scope(program.cube(), position, notes);
    List<Measure> all = program.cube().measures();
    if (Names.matching(name, all).isEmpty()) {
      notes.warn(
          "cql-missing-measure",
          name.token(),
          "Nothing is sliced. " + Names.unknown(name, all, scope.lacks("measure")));
      return this;
    }
    return without(scope.measures(name));
  }

  private Chain without(List<Measure> measures) {
    Chain chain = this;
    for (Measure measure : measures) {
      chain = chain.then(new SliceMeasure(chain.program, measure));
    }
    return chain;
  }
}
