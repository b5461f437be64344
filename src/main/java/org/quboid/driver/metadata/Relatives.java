package org.quboid.driver.metadata;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.olap4j.metadata.Member.TreeOp;
import org.quboid.cube.Member;

/** Applies olap4j's tree operations. A member that several paths lead to is listed once. */
final class Relatives {
  private Relatives() {}

  /** Returns the relatives in hierarchical order. */
  static Collection<Member> of(Member member, Set<TreeOp> operations, Locale locale) {
    Set<Member> found = new LinkedHashSet<>();
    if (operations.contains(TreeOp.ANCESTORS)) {
      found.addAll(ancestors(member));
    } else if (operations.contains(TreeOp.PARENT)) {
      found.addAll(member.parents());
    }
    Set<Member> generation = new LinkedHashSet<>();
    if (operations.contains(TreeOp.SIBLINGS)) {
      generation.addAll(siblings(member, locale));
    }
    generation.add(member);
    for (Member next : generation) {
      if (!next.equals(member) || operations.contains(TreeOp.SELF)) {
        found.add(next);
      }
      if (next.equals(member) && operations.contains(TreeOp.DESCENDANTS)) {
        addDescendants(member, locale, found);
      } else if (next.equals(member) && operations.contains(TreeOp.CHILDREN)) {
        found.addAll(member.children(locale));
      }
    }
    return found;
  }

  /** Returns the ancestors from the top down. */
  static List<Member> ancestors(Member member) {
    return member.hierarchy().levels().stream()
        .filter(level -> level.depth() < member.level().depth())
        .flatMap(level -> member.ancestorsOn(level).stream())
        .toList();
  }

  private static List<Member> siblings(Member member, Locale locale) {
    return member.parents().isEmpty()
        ? member.level().members(locale)
        : member.parents().stream().flatMap(parent -> parent.children(locale).stream()).toList();
  }

  private static void addDescendants(Member member, Locale locale, Set<Member> found) {
    for (Member child : member.children(locale)) {
      if (found.add(child)) {
        addDescendants(child, locale, found);
      }
    }
  }
}
