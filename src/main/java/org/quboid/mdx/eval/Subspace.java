package org.quboid.mdx.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.mdx.sets.Overlap;
import org.quboid.mdx.sets.TupleSet;

/**
 * The members that the subselects of a query leave: those chosen, and those that exist with them.
 */
final class Subspace {
  private record Choice(
      List<Hierarchy> hierarchies,
      TupleSet set,
      Map<List<Hierarchy>, Predicate<List<Member>>> tests) {}

  private final List<Choice> choices = new ArrayList<>();
  private final QueryContext context;

  Subspace(QueryContext context) {
    this.context = context;
  }

  /**
   * Adds an axis of a subselect. Its hierarchies are given apart, because an empty set has none.
   */
  void add(List<Hierarchy> hierarchies, TupleSet set) {
    choices.add(new Choice(hierarchies, set, new HashMap<>()));
  }

  TupleSet narrow(TupleSet set) {
    TupleSet narrowed = set;
    for (Choice choice : choices) {
      if (Overlap.areRelated(set.hierarchies(), choice.hierarchies())) {
        narrowed =
            narrowed.filter(
                choice
                    .tests()
                    .computeIfAbsent(
                        set.hierarchies(), tested -> Overlap.with(choice.set(), tested, context)));
      }
    }
    return narrowed;
  }
}
