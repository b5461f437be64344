package org.quboid.mdx.sets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/**
 * Tuples arranged by their members' ancestors, hierarchy after hierarchy, to be sorted as a tree.
 */
public final class MemberTree {
  /** Decides the order among siblings. */
  public interface SiblingOrder {
    /**
     * Returns the siblings in the wanted order.
     *
     * @param prefix the members that come before them in their tuples
     * @param siblings at least two, in their natural order
     */
    List<Member> sort(List<Member> prefix, List<Member> siblings);
  }

  private static final class Branch {
    private final Map<Member, Branch> children = new HashMap<>(2);

    /** The next hierarchy, for the tuples that have this very member. */
    private @Nullable Branch next;

    /** The tuples that end here, which differ at most in their visual totals. */
    private final List<List<Member>> tuples = new ArrayList<>(0);
  }

  private final Comparator<Member> natural;
  private final QueryContext context;
  private final boolean parentsLast;
  private final SiblingOrder order;

  public MemberTree(Locale locale, QueryContext context, boolean parentsLast, SiblingOrder order) {
    this.natural =
        Comparator.<Member>comparingInt(member -> position(member, locale))
            .thenComparing(Member::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparingInt(Member::ordinal);
    this.context = context;
    this.parentsLast = parentsLast;
    this.order = order;
  }

  public List<List<Member>> sort(List<List<Member>> tuples) {
    Branch root = new Branch();
    Set<Member> present = new HashSet<>();
    tuples.forEach(tuple -> present.addAll(VisualTotal.plain(tuple)));
    for (List<Member> tuple : tuples) {
      context.check();
      Branch branch = descend(root, tuple.get(0), present);
      for (Member member : tuple.subList(1, tuple.size())) {
        if (branch.next == null) {
          branch.next = new Branch();
        }
        branch = descend(branch.next, member, present);
      }
      branch.tuples.add(tuple);
    }
    List<List<Member>> sorted = new ArrayList<>(tuples.size());
    addChildren(root, List.of(), sorted);
    return sorted;
  }

  /** A member with several parents goes under the first of them that the set has, if it has any. */
  private static Branch descend(Branch root, Member member, Set<Member> present) {
    List<Member> parents = member.parents();
    Optional<Member> above =
        parents.size() < 2
            ? member.parent()
            : parents.stream().filter(present::contains).findFirst().or(member::parent);
    Branch parent = above.isEmpty() ? root : descend(root, above.get(), present);
    return parent.children.computeIfAbsent(VisualTotal.plain(member), unused -> new Branch());
  }

  private void addChildren(Branch parent, List<Member> prefix, List<List<Member>> sorted) {
    context.check();
    List<Member> siblings = new ArrayList<>(parent.children.keySet());
    siblings.sort(natural);
    for (Member member : siblings.size() > 1 ? order.sort(prefix, siblings) : siblings) {
      Branch branch = requireNonNull(parent.children.get(member));
      if (parentsLast) {
        addChildren(branch, prefix, sorted);
      }
      List<Member> tuple = Tuples.joined(prefix, List.of(member));
      sorted.addAll(branch.tuples);
      if (branch.next != null) {
        addChildren(branch.next, tuple, sorted);
      }
      if (!parentsLast) {
        addChildren(branch, prefix, sorted);
      }
    }
  }

  /** Calculated members come last: the cube's as they are declared, then the query's, which tie. */
  private static int position(Member member, Locale locale) {
    if (member.kind() != Member.Kind.CALCULATED) {
      return member.level().position(member, locale);
    }
    Level level = member.level();
    return Math.min(
        member.ordinal(), level.size() + level.dimension().cube().calculatedMembers().size());
  }
}
