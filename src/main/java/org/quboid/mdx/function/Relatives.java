package org.quboid.mdx.function;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.sets.VisualTotal;

/** Finds one member from another. A member with several parents goes by the first. */
final class Relatives {
  private Relatives() {}

  static void requireSameHierarchy(Level level, Member member) {
    if (!level.hierarchy().equals(member.hierarchy())) {
      throw QuboidException.invalid(
          "The level " + level + " is not in the hierarchy of " + member + ".");
    }
  }

  static Optional<Member> ancestor(Member member, Level level) {
    requireSameHierarchy(level, member);
    return above(member, member.level().depth() - level.depth());
  }

  static Optional<Member> above(Member member, int levels) {
    if (levels <= 0) {
      return levels == 0 ? Optional.of(member) : Optional.empty();
    }
    return member.parent().flatMap(parent -> above(parent, levels - 1));
  }

  static Optional<Member> lead(Member member, long places, Locale locale) {
    if (places == 0 || member.kind() == Member.Kind.CALCULATED) {
      return places == 0 ? Optional.of(member) : Optional.empty();
    }
    return at(member.level().members(locale), member.level().position(member, locale) + places);
  }

  /** Returns the member that stands under another ancestor where this one stands under its own. */
  static Optional<Member> cousin(Member member, Member ancestor, Locale locale) {
    requireSameHierarchy(ancestor.level(), member);
    if (member.level().depth() <= ancestor.level().depth()) {
      return Optional.of(ancestor).filter(unused -> member.level().equals(ancestor.level()));
    }
    return member
        .parent()
        .flatMap(
            parent ->
                cousin(parent, ancestor, locale)
                    .flatMap(
                        uncle ->
                            at(
                                uncle.children(locale),
                                parent.children(locale).indexOf(VisualTotal.plain(member)))));
  }

  static <T> Optional<T> at(List<T> items, long position) {
    return position < 0 || position >= items.size()
        ? Optional.empty()
        : Optional.of(items.get((int) position));
  }
}
