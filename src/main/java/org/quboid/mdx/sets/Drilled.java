package org.quboid.mdx.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;

/**
 * A set in which some tuples are followed by their children in one hierarchy.
 *
 * @param column the place of that hierarchy in each tuple
 * @param opens whether a tuple gets its children
 */
public record Drilled(TupleSet source, int column, Predicate<List<Member>> opens, Locale locale)
    implements TupleSet {
  @Override
  public List<Hierarchy> hierarchies() {
    return source.hierarchies();
  }

  public Hierarchy hierarchy() {
    return hierarchies().get(column);
  }

  @Override
  public List<List<Member>> tuples() {
    return tuples(source, tuple -> tuple.get(column).children(locale));
  }

  /** Drills a part of the source, down to some of the children of each tuple. */
  public List<List<Member>> tuples(TupleSet part, Function<List<Member>, List<Member>> children) {
    List<List<Member>> all = new ArrayList<>();
    for (List<Member> tuple : part.tuples()) {
      all.add(tuple);
      if (opens.test(tuple)) {
        children.apply(tuple).forEach(child -> all.add(Tuples.with(tuple, column, child)));
        Tuples.checkedSize(all.size());
      }
    }
    return all;
  }

  @Override
  public List<TupleSet> parts() {
    return List.of(source);
  }

  @Override
  public double bound() {
    return source.bound() * (1 + hierarchy().bottom().size());
  }
}
