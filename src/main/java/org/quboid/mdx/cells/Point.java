package org.quboid.mdx.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.VisualTotal;

/** Where a cell lies: a member of each hierarchy, or a restriction to several. */
public final class Point {
  private final List<Hierarchy> hierarchies;
  private final Member[] members;
  private final List<Restriction> restrictions;

  /** What the subselects ask of an observation. These stay when the point moves. */
  private final List<Restriction> confines;

  private Point(
      List<Hierarchy> hierarchies,
      Member[] members,
      List<Restriction> restrictions,
      List<Restriction> confines) {
    this.hierarchies = hierarchies;
    this.members = members;
    this.restrictions = restrictions;
    this.confines = confines;
  }

  /** Returns the point of the default members. */
  public static Point origin(Cube cube) {
    List<Hierarchy> hierarchies = new ArrayList<>(cube.measuresDimension().hierarchies());
    hierarchies.addAll(cube.hierarchies());
    return new Point(
        hierarchies,
        hierarchies.stream().map(Hierarchy::defaultMember).toArray(Member[]::new),
        List.of(),
        List.of());
  }

  /**
   * Returns the measure, then a member of each hierarchy in the cube's order: All if restricted.
   */
  public List<Member> members() {
    return Collections.unmodifiableList(Arrays.asList(members));
  }

  public Member measure() {
    return members[0];
  }

  public Member member(Hierarchy hierarchy) {
    return members[hierarchies.indexOf(hierarchy)];
  }

  public List<Restriction> restrictions() {
    return restrictions;
  }

  /** Returns the restrictions, and those of the subselects. */
  public List<Restriction> filters() {
    return confines.isEmpty() ? restrictions : concat(restrictions, confines);
  }

  public boolean isConfined() {
    return !confines.isEmpty();
  }

  /** Whether it has several members of a hierarchy, and no All member that stands for them. */
  public boolean hasSeveral(Hierarchy hierarchy) {
    for (Restriction restriction : restrictions) {
      if (restriction.hierarchies().contains(hierarchy)) {
        return true;
      }
    }
    return member(hierarchy).kind() == Member.Kind.ALL && hierarchy.allMember().isEmpty();
  }

  public boolean isCalculated() {
    for (Member member : members) {
      if (member.kind() == Member.Kind.CALCULATED) {
        return true;
      }
    }
    for (Restriction restriction : restrictions) {
      if (restriction.isCalculated()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to these members. What restricted their hierarchies no longer does. */
  public Point with(List<Member> tuple) {
    Member[] moved = members.clone();
    for (Member member : tuple) {
      moved[hierarchies.indexOf(member.hierarchy())] = member;
    }
    if (restrictions.isEmpty()) {
      return new Point(hierarchies, moved, restrictions, confines);
    }
    List<Restriction> kept = new ArrayList<>();
    for (Restriction restriction : restrictions) {
      Slice rest = restriction.without(tuple);
      rest.members().forEach(member -> moved[hierarchies.indexOf(member.hierarchy())] = member);
      kept.addAll(rest.restrictions());
    }
    return new Point(hierarchies, moved, kept, confines);
  }

  public Point with(Slice slice) {
    List<Member> tuple = new ArrayList<>(slice.members());
    slice
        .restrictions()
        .forEach(restriction -> tuple.addAll(allMembers(restriction.hierarchies())));
    Point moved = with(tuple);
    return new Point(
        hierarchies, moved.members, concat(moved.restrictions, slice.restrictions()), confines);
  }

  /** Takes some hierarchies to All. */
  public Point without(Collection<Hierarchy> freed) {
    return with(allMembers(freed));
  }

  /** Lets only the observations of a slice count, wherever the point moves. */
  public Point confinedTo(Slice slice) {
    return new Point(hierarchies, members, restrictions, concat(confines, slice.asRestrictions()));
  }

  /** Lifts the subselects from some hierarchies. */
  public Point unconfined(Collection<Hierarchy> freed) {
    List<Member> all = allMembers(freed);
    return new Point(
        hierarchies,
        members,
        restrictions,
        confines.stream().flatMap(each -> each.without(all).asRestrictions().stream()).toList());
  }

  /**
   * Whether a member narrows which observations count: no measure, calculated member or All does.
   */
  public static boolean narrows(Member member) {
    return member.kind() == Member.Kind.REGULAR || member.kind() == Member.Kind.UNASSIGNED;
  }

  private static List<Member> allMembers(Collection<Hierarchy> freed) {
    return freed.stream().map(Hierarchy::whole).toList();
  }

  private static List<Restriction> concat(List<Restriction> some, List<Restriction> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that
        && Arrays.equals(members, that.members)
        && restrictions.equals(that.restrictions)
        && confines.equals(that.confines);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(members) + restrictions.hashCode() + confines.size();
  }

  /** Puts what a visual total covers in its place, if that has a calculated member. */
  public Point withoutCalculatedTotals() {
    Point opened = this;
    for (Member member : members) {
      if (member instanceof VisualTotal total && Tuples.isCalculated(total.covered())) {
        opened = opened.with(Slice.of(TupleSet.ofMembers(total.covered())));
      }
    }
    return opened;
  }
}
