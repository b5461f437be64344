package org.quboid.mdx.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;

/** The tuples of some sets, one set after another. */
public record Concatenation(List<TupleSet> parts) implements TupleSet {
  public static TupleSet of(List<TupleSet> sets) {
    List<TupleSet> parts = sets.stream().filter(set -> !set.hierarchies().isEmpty()).toList();
    if (parts.size() < 2) {
      return parts.isEmpty() ? TupleSet.empty() : parts.get(0);
    }
    parts.forEach(part -> Tuples.requireSame(parts.get(0).hierarchies(), part.hierarchies()));
    Concatenation all = new Concatenation(parts);
    return parts.stream().allMatch(Listed.class::isInstance) ? TupleSet.of(all.tuples()) : all;
  }

  @Override
  public List<Hierarchy> hierarchies() {
    return parts.get(0).hierarchies();
  }

  @Override
  public List<List<Member>> tuples() {
    List<List<Member>> all = new ArrayList<>();
    for (TupleSet part : parts) {
      List<List<Member>> more = part.tuples();
      Tuples.checkedSize((double) all.size() + more.size());
      all.addAll(more);
    }
    return Collections.unmodifiableList(all);
  }
}
