package org.quboid.mdx.sets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;

/** The value of a set expression. It keeps its structure, so that NON EMPTY need not list it. */
public sealed interface TupleSet
    permits Listed, WholeLevel, Product, Concatenation, Derived, Drilled {
  /** The most tuples that a set may have when it is listed. */
  int MOST_TUPLES = 5_000_000;

  /** Returns the hierarchies of each tuple. There are none only if the set is empty. */
  List<Hierarchy> hierarchies();

  List<List<Member>> tuples();

  /** Counts the tuples. A crossjoin is not listed for that. */
  default long count() {
    return tuples().size();
  }

  /** Returns at most some tuples from a position on. A crossjoin is not listed for that. */
  default TupleSet page(long start, long most) {
    List<List<Member>> all = tuples();
    int from = (int) Math.min(start, all.size());
    return of(List.copyOf(all.subList(from, from + (int) Math.min(most, all.size() - from))));
  }

  /** Returns the sets of which this one is made. */
  default List<TupleSet> parts() {
    return List.of();
  }

  /** Returns a number of tuples that it does not exceed, without listing it. */
  default double bound() {
    return parts().isEmpty()
        ? tuples().size()
        : parts().stream().mapToDouble(TupleSet::bound).sum();
  }

  static TupleSet empty() {
    return new Listed(List.of());
  }

  static TupleSet of(List<List<Member>> tuples) {
    return new Listed(tuples);
  }

  static TupleSet ofMembers(List<? extends Member> members) {
    return new Listed(members.stream().map(List::<Member>of).toList());
  }

  /** Returns the same tuples, each where it first occurs. */
  default TupleSet distinct() {
    return new Derived(
        this,
        tuples -> {
          Set<List<Member>> seen = new HashSet<>();
          return tuples.stream().filter(tuple -> seen.add(VisualTotal.plain(tuple))).toList();
        });
  }

  /** Returns the tuples that pass a test, which reads no cell. */
  default TupleSet filter(Predicate<List<Member>> test) {
    return new Derived(this, tuples -> tuples.stream().filter(test).toList());
  }
}
