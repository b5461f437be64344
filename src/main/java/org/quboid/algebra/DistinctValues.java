package org.quboid.algebra;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The different values that a cell counts. A union takes constant time, and is only worked out when
 * it is counted, so merging many cells costs no more than their values.
 */
public final class DistinctValues {
  static final DistinctValues NONE = new DistinctValues(Set.of(), List.of());

  private final Set<Object> values;
  private final List<DistinctValues> parts;

  private DistinctValues(Set<Object> values, List<DistinctValues> parts) {
    this.values = values;
    this.parts = parts;
  }

  static DistinctValues of(Object value) {
    return new DistinctValues(Set.of(value), List.of());
  }

  DistinctValues union(DistinctValues other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new DistinctValues(Set.of(), List.of(this, other));
  }

  boolean isEmpty() {
    return values.isEmpty() && parts.isEmpty();
  }

  long count() {
    return settled().values.size();
  }

  /** Returns the same values, each held once. */
  DistinctValues settled() {
    if (parts.isEmpty()) {
      return this;
    }
    Set<Object> all = new HashSet<>();
    Deque<DistinctValues> left = new ArrayDeque<>(parts);
    while (!left.isEmpty()) {
      DistinctValues next = left.pop();
      all.addAll(next.values);
      next.parts.forEach(left::push);
    }
    return new DistinctValues(Set.copyOf(all), List.of());
  }

  DistinctValues map(Function<Object, List<?>> change) {
    Set<Object> changed = new HashSet<>();
    settled().values.forEach(value -> changed.addAll(change.apply(value)));
    return new DistinctValues(changed, List.of());
  }
}
