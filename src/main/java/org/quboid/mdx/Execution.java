package org.quboid.mdx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.NonEmpty;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.sets.TupleSet;

/** Runs a query: first its slicer, then its axes, then its cells. */
final class Execution {
  private final BoundQuery query;
  private final Run run;
  private final Map<Hierarchy, String> uses = new HashMap<>();

  private record Result(
      Cube cube, List<Axis> axes, Axis slicer, List<String> cellProperties, Grid grid)
      implements MdxResult {
    @Override
    public Cell cell(int ordinal) {
      return grid.cell(ordinal);
    }
  }

  Execution(BoundQuery query, BackEnd backEnd, Locale locale, QueryContext context) {
    this.query = query;
    this.run = new Run(query.cube(), backEnd, locale, context, query.calculatedMembers());
  }

  MdxResult result() {
    MdxResult.Axis slicer =
        query
            .slicer()
            .map(this::slice)
            .orElse(new MdxResult.Axis(List.of(), List.of(List.of()), List.of()));
    List<BoundQuery.Axis> asked = query.axes();
    List<TupleSet> sets =
        run.settle(() -> asked.stream().map(axis -> axis.set().evaluateSet(run.slicer())).toList());
    List<List<Hierarchy>> hierarchies =
        IntStream.range(0, asked.size())
            .mapToObj(
                number -> claim(asked.get(number).set(), sets.get(number), "on axis " + number))
            .toList();
    List<Boolean> nonEmpty = asked.stream().map(BoundQuery.Axis::nonEmpty).toList();
    UnaryOperator<TupleSet> candidates =
        nonEmpty.contains(true)
            ? NonEmpty.candidates(run.slicer(), sets)
            : UnaryOperator.identity();
    List<List<List<Member>>> tuples = new ArrayList<>();
    for (int number = 0; number < asked.size(); number++) {
      try {
        tuples.add(
            (nonEmpty.get(number) ? candidates.apply(sets.get(number)) : sets.get(number))
                .tuples());
      } catch (QuboidException failure) {
        throw Run.placed(failure, asked.get(number).set().place());
      }
    }
    Grid grid = Grid.calculate(run, tuples).withoutEmpty(nonEmpty);
    List<MdxResult.Axis> axes =
        IntStream.range(0, asked.size())
            .mapToObj(
                number ->
                    new MdxResult.Axis(
                        hierarchies.get(number),
                        grid.tuples(number),
                        asked.get(number).properties()))
            .toList();
    return new Result(query.cube(), axes, slicer, query.cellProperties(), grid);
  }

  private MdxResult.Axis slice(Expression where) {
    TupleSet set = run.settle(() -> where.evaluateSet(run.slicer()));
    try {
      run.sliceBy(set);
      return new MdxResult.Axis(
          claim(where, set, "in WHERE"), Collections.unmodifiableList(set.tuples()), List.of());
    } catch (QuboidException failure) {
      throw Run.placed(failure, where.place());
    }
  }

  /** Returns the hierarchies of an axis, which no other may have. */
  private List<Hierarchy> claim(Expression expression, TupleSet set, String use) {
    List<Hierarchy> hierarchies =
        set.hierarchies().isEmpty() ? expression.hierarchies() : set.hierarchies();
    for (Hierarchy hierarchy : hierarchies) {
      String earlier = uses.put(hierarchy, use);
      if (earlier != null) {
        throw QuboidException.invalid(
                hierarchy
                    + " is "
                    + earlier
                    + " and "
                    + use
                    + ". A hierarchy can be in one place only.")
            .at(expression.place());
      }
    }
    return hierarchies;
  }
}
