package org.quboid.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.CellFilter;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Measure;

/** Answers a subcube of a subcube, and tests aggregates, so that no back end has to. */
final class Layers implements BackEnd {
  private final BackEnd flat;

  Layers(BackEnd flat) {
    this.flat = flat;
  }

  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    return answer(subcube, filter(subcube, context), subcube.measures(), context);
  }

  private Cuboid answer(
      Subcube subcube, Condition filter, List<Measure> measures, QueryContext context) {
    if (filter.equals(Condition.never())) {
      return new Cuboid.Builder(subcube.levels(), measures).build();
    }
    Condition having = subcube.having();
    List<Measure> needed =
        Stream.concat(measures.stream(), having.testedMeasures().stream()).toList();
    Cuboid cells =
        flat.answer(Subcube.of(subcube.cube(), subcube.levels(), filter, needed), context);
    return having.equals(Condition.always()) ? cells : CellFilter.keep(cells, having, measures);
  }

  /** Returns the condition for the paths that count: its own, and that of its source's cells. */
  private Condition filter(Subcube subcube, QueryContext context) {
    List<Condition> conditions = new ArrayList<>(List.of(subcube.filter()));
    subcube
        .source()
        .ifPresent(
            source -> {
              Condition inner = filter(source, context);
              conditions.add(inner);
              if (!source.having().equals(Condition.always())) {
                conditions.add(cellsOf(answer(source, inner, List.of(), context)));
              }
            });
    return Condition.allOf(conditions);
  }

  private static Condition cellsOf(Cuboid cuboid) {
    if (cuboid.rows().isEmpty()) {
      return Condition.never();
    }
    return cuboid.levels().isEmpty()
        ? Condition.always()
        : new Condition.TupleIn(
            cuboid.levels(), cuboid.rows().stream().map(Cuboid.Row::members).toList());
  }
}
