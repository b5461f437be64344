package org.quboid.engine;

import java.util.List;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.CubeMapping;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/**
 * Turns a filter on a count of members into a filter on those members. On one path of an
 * observation the count is 1, or empty where the member is {@code (Unassigned)}.
 */
record MemberCountTests(BackEnd flat, CubeMapping mapping) implements BackEnd {
  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    if (subcube.filter().testedMeasures().stream().noneMatch(mapping.counted()::containsKey)) {
      return flat.answer(subcube, context);
    }
    Condition filter = subcube.filter().mapLeaves(this::onMembers);
    return filter.equals(Condition.never())
        ? new Cuboid.Builder(subcube.levels(), subcube.measures()).build()
        : flat.answer(
            Subcube.of(subcube.cube(), subcube.levels(), filter, subcube.measures()), context);
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    Condition filter = listing.filter().mapLeaves(this::onMembers);
    return filter.equals(Condition.never()) || listing.limit() == 0
        ? List.of()
        : flat.list(listing.withFilter(filter), context);
  }

  private Condition onMembers(Condition leaf) {
    if (!(leaf instanceof Condition.MeasureIs test)) {
      return leaf;
    }
    return mapping
        .countedBy(test.measure())
        .map(level -> test.accepts(1) ? hasMember(level) : Condition.never())
        .orElse(leaf);
  }

  private static Condition hasMember(Level level) {
    if (!level.hierarchy().isBalanced()) {
      return new Condition.MemberIn(
          level,
          level.members().stream().filter(member -> member.kind() == Member.Kind.REGULAR).toList());
    }
    return level.hasUnassigned()
        ? new Condition.Not(new Condition.MemberIn(level, List.of(level.member(level.size() - 1))))
        : Condition.always();
  }
}
