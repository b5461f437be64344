package org.quboid.mdx.sets;

import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** The members of a level in their order. They are not read until one is asked for. */
public record WholeLevel(Level level, Locale locale) implements TupleSet {
  @Override
  public List<Hierarchy> hierarchies() {
    return List.of(level.hierarchy());
  }

  @Override
  public List<List<Member>> tuples() {
    return new AbstractList<>() {
      @Override
      public List<Member> get(int index) {
        return List.of(level.members(locale).get(index));
      }

      @Override
      public int size() {
        return level.size();
      }
    };
  }
}
