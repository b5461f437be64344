package org.quboid.mdx;

import java.util.List;
import java.util.Optional;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Evaluator;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Occupied;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;

/** Narrows a run to what its subselects choose. */
final class Subselects {
  private final Run run;
  private final List<Hierarchy> sliced;

  /** Leaves the {@code sliced} hierarchies where WHERE has put them. */
  Subselects(Run run, List<Hierarchy> sliced) {
    this.run = run;
    this.sliced = sliced;
  }

  void apply(BoundQuery.Subselect subselect) {
    List<TupleSet> sets =
        run.settle(
            () -> {
              // An inner WHERE only says where the sets beside it are evaluated.
              Optional<Evaluator> context =
                  subselect.slicer().isEmpty()
                      ? Optional.of(run.slicer())
                      : run.slicer().over(subselect.slicer().get().evaluateSet(run.slicer()));
              return subselect.axes().stream()
                  .map(axis -> context.map(there -> chosen(axis, there)).orElse(TupleSet.empty()))
                  .toList();
            });
    for (int number = 0; number < sets.size(); number++) {
      Expression written = subselect.axes().get(number).set();
      try {
        confine(sets.get(number), written, subselect.visual());
      } catch (QuboidException failure) {
        throw Run.placed(failure, written.place());
      }
    }
  }

  private static TupleSet chosen(BoundQuery.Axis axis, Evaluator evaluator) {
    TupleSet set = axis.set().evaluateSet(evaluator);
    TupleSet occupied = axis.nonEmpty() ? Occupied.in(set, evaluator) : set;
    return axis.having()
        .map(condition -> evaluator.filter(occupied, axis.set().setName(), condition))
        .orElse(occupied);
  }

  private void confine(TupleSet set, Expression written, boolean visual) {
    List<Hierarchy> all = set.hierarchies().isEmpty() ? written.hierarchies() : set.hierarchies();
    List<Hierarchy> hierarchies =
        all.stream().filter(hierarchy -> !hierarchy.isMeasures()).toList();
    if (hierarchies.isEmpty() && !all.isEmpty()) {
      return;
    }
    TupleSet chosen = all.equals(hierarchies) ? set : Tuples.project(set, hierarchies);
    for (TupleSet factor : chosen instanceof Product ? chosen.parts() : List.of(chosen)) {
      if (factor.tuples().stream().anyMatch(Tuples::isCalculated)) {
        throw QuboidException.unsupported(
            "A subselect cannot have a calculated member. Put it in WHERE or on an axis.");
      }
    }
    run.confineTo(
        hierarchies,
        chosen,
        visual,
        hierarchies.stream()
            .filter(
                hierarchy ->
                    !sliced.contains(hierarchy)
                        && hierarchy.defaultMember().kind() != Member.Kind.ALL)
            .toList());
  }
}
