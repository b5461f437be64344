package org.quboid.mdx.sets;

import java.util.List;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;

/** A set whose tuples are at hand. */
public record Listed(List<List<Member>> tuples) implements TupleSet {
  @Override
  public List<Hierarchy> hierarchies() {
    return tuples.isEmpty() ? List.of() : tuples.get(0).stream().map(Member::hierarchy).toList();
  }
}
