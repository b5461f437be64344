package org.quboid.mdx;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.olap4j.Axis;
import org.olap4j.Cell;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.CellOrigins;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.NonEmpty;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.sets.Overlap;
import org.quboid.mdx.sets.TupleSet;

/** Runs a query: first its slicer, then its subselects, its axes and its cells. */
final class Execution {
  private final BoundQuery query;
  private final Run run;
  private final Map<Hierarchy, String> uses = new HashMap<>();

  private record Result(
      Cube cube,
      List<Axis> axes,
      Axis slicer,
      List<String> cellProperties,
      CellOrigins origins,
      Grid grid)
      implements MdxResult {
    @Override
    public Cell cell(int ordinal) {
      return grid.cell(ordinal);
    }

    @Override
    public List<Member> tuple(int ordinal) {
      return grid.tuple(ordinal);
    }
  }

  Execution(BoundQuery query, BackEnd backEnd, QueryContext context) {
    Scope scope = query.scope();
    this.query = query;
    this.run =
        new Run(
            query.cube(),
            backEnd,
            scope.locale(),
            context,
            scope.formulas().members(),
            new TextCompiler(scope));
  }

  MdxResult result() {
    query.scope().parameters().requireValues();
    query.warnings().forEach(run.context()::warn);
    MdxResult.Axis slicer =
        query
            .slicer()
            .map(this::slice)
            .orElse(new MdxResult.Axis(List.of(), List.of(List.of()), List.of()));
    query.subselects().forEach(new Subselects(run, slicer.hierarchies())::apply);
    List<BoundQuery.Axis> asked = query.axes();
    List<AxisSet> begun =
        run.settle(
            () ->
                asked.stream()
                    .map(axis -> AxisSet.of(axis.set(), axis.nonEmpty(), run.slicer()))
                    .toList());
    List<TupleSet> sets = begun.stream().map(axis -> existing(axis.set(), slicer)).toList();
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
    List<List<List<Member>>> tuples =
        IntStream.range(0, asked.size())
            .mapToObj(
                number ->
                    tuples(
                        asked.get(number),
                        () -> begun.get(number).finish(candidates.apply(sets.get(number)), run),
                        sets.get(number)))
            .toList();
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
    return new Result(
        query.cube(), axes, slicer, query.cellProperties(), new CellOrigins(run), grid);
  }

  private List<List<Member>> tuples(
      BoundQuery.Axis axis, Supplier<TupleSet> occupied, TupleSet whole) {
    try {
      TupleSet narrowed = axis.nonEmpty() ? occupied.get() : whole;
      return axis.having()
          .map(
              condition ->
                  run.settle(() -> run.slicer().filter(narrowed, axis.set().setName(), condition)))
          .orElse(narrowed)
          .tuples();
    } catch (QuboidException failure) {
      throw Run.placed(failure, axis.set().place());
    }
  }

  /** Keeps the tuples that exist: in themselves, with the subselects, and with the slicer. */
  private TupleSet existing(TupleSet set, MdxResult.Axis slicer) {
    TupleSet kept = run.slicer().visible(set);
    if (Overlap.isEntangled(set.hierarchies())) {
      kept = kept.filter(Overlap::exists);
    }
    return Overlap.areRelated(set.hierarchies(), slicer.hierarchies()) && !slicer.tuples().isEmpty()
        ? Overlap.narrow(kept, TupleSet.of(slicer.tuples()), run.context())
        : kept;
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
