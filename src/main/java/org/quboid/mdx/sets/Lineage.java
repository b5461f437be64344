package org.quboid.mdx.sets;

import java.util.Optional;
import java.util.stream.Stream;
import org.quboid.cube.Member;

/** How the members of one hierarchy stand to each other. */
public final class Lineage {
  private Lineage() {}

  /** Returns a member and its ancestors along every path. */
  public static Stream<Member> of(Member member) {
    return Stream.concat(
        Stream.of(VisualTotal.plain(member)), member.parents().stream().flatMap(Lineage::of));
  }

  public static boolean isBelow(Member member, Member ancestor) {
    Member wanted = VisualTotal.plain(ancestor);
    for (Member parent : member.parents()) {
      if (parent.equals(wanted) || isBelow(parent, wanted)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the lower of two members, or nothing unless they are the same or one is above the
   * other.
   */
  public static Optional<Member> lower(Member one, Member other) {
    if (VisualTotal.plain(one).equals(VisualTotal.plain(other)) || isBelow(one, other)) {
      return Optional.of(one);
    }
    return isBelow(other, one) ? Optional.of(other) : Optional.empty();
  }
}
