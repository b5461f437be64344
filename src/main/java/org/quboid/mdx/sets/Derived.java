package org.quboid.mdx.sets;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;

/**
 * A set that reorders or drops the tuples of another. Taking tuples out of the source must do no
 * more than take them out of the result.
 */
public final class Derived implements TupleSet {
  private final TupleSet source;
  private final UnaryOperator<List<List<Member>>> change;
  private @Nullable List<List<Member>> tuples;

  public Derived(TupleSet source, UnaryOperator<List<List<Member>>> change) {
    this.source = source;
    this.change = change;
  }

  /** Returns the same change of another source. */
  public Derived from(TupleSet other) {
    return new Derived(other, change);
  }

  @Override
  public List<Hierarchy> hierarchies() {
    return source.hierarchies();
  }

  @Override
  public List<List<Member>> tuples() {
    if (tuples == null) {
      tuples = change.apply(source.tuples());
    }
    return tuples;
  }

  @Override
  public List<TupleSet> parts() {
    return List.of(source);
  }
}
