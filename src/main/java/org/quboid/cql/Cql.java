package org.quboid.cql;

import java.util.List;
import java.util.Locale;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Operation;
import org.quboid.algebra.Planner;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.QuboidException;

/** Answers CQL programs. Any number of threads may ask at once. */
public final class Cql {
  private final List<Cube> cubes;
  private final BackEnd backEnd;
  private final Locale locale;

  public Cql(List<Cube> cubes, BackEnd backEnd, Locale locale) {
    this.cubes = List.copyOf(cubes);
    this.backEnd = backEnd;
    this.locale = locale;
  }

  /** Returns the program as algebra, once it is known to be well formed. */
  public Operation bind(String text, QueryContext context) {
    return chain(text, context).program();
  }

  /** Returns the whole answer, or throws a {@link QuboidException}. */
  public CqlResult execute(String text, QueryContext context) {
    Chain chain = chain(text, context);
    Cube cube = chain.program().cube();
    List<Level> levels = chain.position().levels();
    List<Measure> measures =
        chain.position().measures().stream()
            .filter(measure -> !measure.equals(cube.observations()))
            .toList();
    if (levels.isEmpty() && measures.isEmpty()) {
      throw QuboidException.invalid(
          "The program slices every dimension and measure, so nothing is left to show.");
    }
    Cuboid cuboid = backEnd.answer(Planner.simplifyAndPlan(chain.program(), context), context);
    return CqlResult.of(cube, levels, measures, cuboid, locale);
  }

  private Chain chain(String text, QueryContext context) {
    return Binder.bind(Parser.parse(text), cubes, context);
  }
}
