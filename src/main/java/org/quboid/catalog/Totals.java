package org.quboid.catalog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.quboid.cube.Level;

/** Which values of a dimension are totals of which. Values are ordinals in a base level. */
public final class Totals {
  private final Level base;
  private final boolean published;
  private final Map<Integer, Set<Integer>> above;
  private final Map<Integer, Set<Integer>> below = new HashMap<>();

  /** {@code above} has, for each value, all the totals that hold it. */
  Totals(Level base, boolean published, Map<Integer, Set<Integer>> above) {
    this.base = base;
    this.published = published;
    this.above = above;
    above.forEach(
        (value, totals) ->
            totals.forEach(
                total -> below.computeIfAbsent(total, unused -> new HashSet<>()).add(value)));
  }

  public Level base() {
    return base;
  }

  public Set<Integer> above(int value) {
    return above.getOrDefault(value, Set.of());
  }

  public Set<Integer> below(int value) {
    return below.getOrDefault(value, Set.of());
  }

  /** Whether totals count before their details. */
  public boolean arePublished() {
    return published;
  }

  /** Returns the values that count in the place of one, in a cell that has them. */
  Set<Integer> preferredTo(int value) {
    return published ? above(value) : below(value);
  }

  /** Of two values that overlap, the one with the lower number counts. */
  public int precedence(int value) {
    return published ? above(value).size() : -above(value).size();
  }
}
