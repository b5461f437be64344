package org.quboid.mdx.sets;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/**
 * A member whose cells cover only some of its descendants. In all else it is that member.
 *
 * @param covered members that are no visual totals
 */
public record VisualTotal(Member member, Identity identity, List<Member> covered)
    implements Member {

  /** Returns the member for which a visual total stands, and any other member as it is. */
  public static Member plain(Member member) {
    return member instanceof VisualTotal total ? total.member : member;
  }

  public static List<Member> plain(List<Member> tuple) {
    return isIn(tuple) ? tuple.stream().map(VisualTotal::plain).toList() : tuple;
  }

  /** Returns the tuples without visual totals that together make up a tuple. */
  public static List<List<Member>> opened(List<Member> tuple) {
    if (!isIn(tuple)) {
      return List.of(tuple);
    }
    return Product.of(
            tuple.stream()
                .map(
                    member ->
                        TupleSet.ofMembers(
                            member instanceof VisualTotal total ? total.covered : List.of(member)))
                .toList())
        .tuples();
  }

  private static boolean isIn(List<Member> tuple) {
    for (Member member : tuple) {
      if (member instanceof VisualTotal) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String uniqueName() {
    return member.uniqueName();
  }

  @Override
  public Kind kind() {
    return member.kind();
  }

  @Override
  public Level level() {
    return member.level();
  }

  @Override
  public int ordinal() {
    return member.ordinal();
  }

  @Override
  public String key() {
    return member.key();
  }

  @Override
  public List<Member> parents() {
    return member.parents();
  }

  @Override
  public List<Member> children(Locale locale) {
    return member.children(locale);
  }

  @Override
  public Labels attribute(Attribute attribute) {
    return member.attribute(attribute);
  }

  @Override
  public int hashCode() {
    return member.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VisualTotal that
        && member.equals(that.member)
        && identity.equals(that.identity)
        && covered.equals(that.covered);
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
