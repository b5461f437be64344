package org.quboid.mdx.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.Condition;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;

/** Lets an observation count, once, if it belongs to any of several tuples. */
public final class Restriction {
  private final List<List<Member>> tuples;
  private final List<Hierarchy> hierarchies;
  private final boolean calculated;
  private final boolean disjoint;
  private final int hash;
  private final Slice whole = new Slice(List.of(), List.of(this));
  private final Map<List<Hierarchy>, Slice> projections = new HashMap<>();

  /** The tuples are distinct, and none contains another. */
  Restriction(List<List<Member>> tuples) {
    this.tuples = tuples;
    this.hierarchies = TupleSet.of(tuples).hierarchies();
    if (hierarchies.stream().anyMatch(Hierarchy::isMeasures)) {
      throw QuboidException.invalid(
          "Several measures cannot be aggregated into one cell. Put them on an axis, or add them with +.");
    }
    this.calculated = tuples.stream().anyMatch(Tuples::isCalculated);
    this.disjoint =
        hierarchies.stream()
                .allMatch(
                    hierarchy -> hierarchy.isStrict() && !hierarchy.dimension().cube().hasTotals())
            && (hierarchies.size() == 1
                || tuples.stream().map(Tuples::levels).distinct().count() == 1);
    this.hash = tuples.hashCode();
  }

  public List<List<Member>> tuples() {
    return tuples;
  }

  public List<Hierarchy> hierarchies() {
    return hierarchies;
  }

  /** Whether it has a calculated member, and so is no filter of observations as it stands. */
  public boolean isCalculated() {
    return calculated;
  }

  /** Whether its cell is certain to be the cells of its tuples, merged. */
  boolean isDisjoint() {
    return disjoint;
  }

  /** Returns what is left of it when these members take over their hierarchies. */
  Slice without(List<Member> members) {
    List<Hierarchy> kept = new ArrayList<>(hierarchies);
    members.forEach(member -> kept.remove(member.hierarchy()));
    if (kept.size() == hierarchies.size()) {
      return whole;
    }
    if (kept.isEmpty()) {
      return new Slice(List.of(), List.of());
    }
    return projections.computeIfAbsent(
        kept, unused -> Slice.of(TupleSet.of(Slice.project(tuples, kept::contains))));
  }

  Condition condition() {
    return condition(tuples);
  }

  /** Returns what an observation passes if it belongs to any of some tuples of stored members. */
  public static Condition condition(List<List<Member>> tuples) {
    Map<List<Level>, List<List<Member>>> byLevels = new LinkedHashMap<>();
    for (List<Member> tuple : tuples) {
      List<Member> narrowing = tuple.stream().filter(Point::narrows).toList();
      byLevels
          .computeIfAbsent(Tuples.levels(narrowing), unused -> new ArrayList<>())
          .add(narrowing);
    }
    return Condition.anyOf(
        byLevels.entrySet().stream()
            .map(group -> condition(group.getKey(), group.getValue()))
            .toList());
  }

  private static Condition condition(List<Level> levels, List<List<Member>> tuples) {
    if (levels.size() > 1) {
      return new Condition.TupleIn(levels, tuples);
    }
    return levels.isEmpty()
            || (tuples.size() == levels.get(0).size() && levels.get(0).hierarchy().isBalanced())
        ? Condition.always()
        : new Condition.MemberIn(
            levels.get(0), tuples.stream().map(tuple -> tuple.get(0)).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Restriction that && hash == that.hash && tuples.equals(that.tuples));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
