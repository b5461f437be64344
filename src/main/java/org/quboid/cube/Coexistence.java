package org.quboid.cube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Which members of one dimension's hierarchies exist together: those that have a member of the base
 * level in common, whatever the observations are. Any number of threads may ask at once.
 */
public final class Coexistence {
  private final Map<Level, Lazy<Coverage>> coverages = new ConcurrentHashMap<>();

  /**
   * How a level lies over its base level.
   *
   * @param leaves for each member, the ordinals of the base members under it, ascending
   * @param ancestors for each base member, the members of the level over it
   */
  private record Coverage(List<int[]> leaves, List<List<Member>> ancestors) {
    static Coverage of(Level level) {
      List<List<Member>> ancestors =
          level.hierarchy().base().members().stream().map(leaf -> leaf.ancestorsOn(level)).toList();
      int[] counts = new int[level.size()];
      ancestors.forEach(members -> members.forEach(member -> counts[member.ordinal()]++));
      List<int[]> leaves = Arrays.stream(counts).mapToObj(int[]::new).toList();
      for (int leaf = ancestors.size() - 1; leaf >= 0; leaf--) {
        for (Member member : ancestors.get(leaf)) {
          leaves.get(member.ordinal())[--counts[member.ordinal()]] = leaf;
        }
      }
      return new Coverage(leaves, ancestors);
    }
  }

  Coexistence() {}

  /** Whether members of different hierarchies exist together. All and calculated ones always do. */
  public boolean exists(List<Member> members) {
    for (Member member : members) {
      if (restricts(member)) {
        List<Member> peers = over(member.hierarchy().base(), members);
        if (peers.size() > 1
            && peers.get(0).equals(member)
            && commonLeaves(peers).findAny().isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the members of a level that exist with those of other hierarchies, in no stated order.
   */
  public Set<Member> partners(List<Member> given, Level level) {
    Set<Member> partners = new LinkedHashSet<>();
    if (exists(given)) {
      List<Member> peers = over(level.hierarchy().base(), given);
      if (peers.isEmpty() || level.isAll()) {
        partners.addAll(level.members());
      } else {
        List<List<Member>> ancestors = coverage(level).ancestors();
        commonLeaves(peers).forEach(leaf -> partners.addAll(ancestors.get(leaf)));
      }
    }
    return partners;
  }

  private static boolean restricts(Member member) {
    return member.kind() == Member.Kind.REGULAR || member.kind() == Member.Kind.UNASSIGNED;
  }

  /** Observations may name two levels of a dimension, and nothing links the members over those. */
  private static List<Member> over(Level base, List<Member> members) {
    List<Member> peers = new ArrayList<>(members.size());
    for (Member member : members) {
      if (restricts(member) && member.hierarchy().base().identity().equals(base.identity())) {
        peers.add(member);
      }
    }
    return peers;
  }

  private IntStream commonLeaves(List<Member> members) {
    List<int[]> each = new ArrayList<>(members.size());
    members.forEach(member -> each.add(coverage(member.level()).leaves().get(member.ordinal())));
    each.sort(Comparator.comparingInt(leaves -> leaves.length));
    IntStream common = Arrays.stream(each.get(0));
    for (int[] others : each.subList(1, each.size())) {
      common = common.filter(leaf -> Arrays.binarySearch(others, leaf) >= 0);
    }
    return common;
  }

  private Coverage coverage(Level level) {
    return coverages.computeIfAbsent(level, unused -> new Lazy<>(() -> Coverage.of(level))).get();
  }
}
