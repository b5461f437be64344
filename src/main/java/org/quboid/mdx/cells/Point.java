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

/** Where a cell lies: a member of each hierarchy, or a restriction to several. */
public final class Point {
  private final List<Hierarchy> hierarchies;
  private final Member[] members;
  private final List<Restriction> restrictions;

  private Point(List<Hierarchy> hierarchies, Member[] members, List<Restriction> restrictions) {
    this.hierarchies = hierarchies;
    this.members = members;
    this.restrictions = restrictions;
  }

  /** Returns the point of the default members. */
  public static Point origin(Cube cube) {
    List<Hierarchy> hierarchies = new ArrayList<>(cube.measuresDimension().hierarchies());
    hierarchies.addAll(cube.hierarchies());
    return new Point(
        hierarchies,
        hierarchies.stream().map(Hierarchy::defaultMember).toArray(Member[]::new),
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

  /** Moves to these members. What restricted their hierarchies no longer does. */
  public Point with(List<Member> tuple) {
    Member[] moved = members.clone();
    for (Member member : tuple) {
      moved[hierarchies.indexOf(member.hierarchy())] = member;
    }
    if (restrictions.isEmpty()) {
      return new Point(hierarchies, moved, restrictions);
    }
    List<Restriction> kept = new ArrayList<>();
    for (Restriction restriction : restrictions) {
      Slice rest = restriction.without(tuple);
      rest.members().forEach(member -> moved[hierarchies.indexOf(member.hierarchy())] = member);
      kept.addAll(rest.restrictions());
    }
    return new Point(hierarchies, moved, kept);
  }

  public Point with(Slice slice) {
    List<Member> tuple = new ArrayList<>(slice.members());
    slice
        .restrictions()
        .forEach(restriction -> tuple.addAll(allMembers(restriction.hierarchies())));
    Point moved = with(tuple);
    return new Point(
        hierarchies,
        moved.members,
        Stream.concat(moved.restrictions.stream(), slice.restrictions().stream()).toList());
  }

  /** Takes some hierarchies to All. */
  public Point without(Collection<Hierarchy> freed) {
    return with(allMembers(freed));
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that
        && Arrays.equals(members, that.members)
        && restrictions.equals(that.restrictions);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(members) + restrictions.hashCode();
  }
}
