package org.quboid.mdx.sets;

import java.util.LinkedHashSet;
import java.util.List;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;

/** The value of a set expression. It keeps its structure, so that NON EMPTY need not list it. */
public sealed interface TupleSet permits Listed, WholeLevel, Product, Concatenation, Derived {
  /** The most tuples that a set may have when it is listed. */
  int MOST_TUPLES = 5_000_000;

  /** Returns the hierarchies of each tuple. There are none only if the set is empty. */
  List<Hierarchy> hierarchies();

  List<List<Member>> tuples();

  /** Returns the sets of which this one is made. */
  default List<TupleSet> parts() {
    return List.of();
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
    return new Derived(this, tuples -> List.copyOf(new LinkedHashSet<>(tuples)));
  }
}
