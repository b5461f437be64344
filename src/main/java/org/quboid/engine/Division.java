package org.quboid.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Divides a filter by the members of one level. */
final class Division {
  private final Level level;

  /**
   * For other levels of the hierarchy, the ordinals on this one that share a path with a member.
   */
  private final Map<Level, Map<Member, List<Integer>>> related = new HashMap<>();

  Division(Level level) {
    this.level = level;
  }

  /**
   * Returns filters of which a path passes exactly one if it passes {@code filter}, and else none.
   * Each lists only what its half of the members can lead to. With one member, there is one filter.
   */
  List<Condition> divide(Condition filter) {
    List<Member> members = possible(filter).stream().mapToObj(level::member).toList();
    int middle = members.size() / 2;
    return Stream.of(members.subList(0, middle), members.subList(middle, members.size()))
        .filter(half -> !half.isEmpty())
        .map(half -> within(filter, half))
        .toList();
  }

  private Condition within(Condition filter, List<Member> half) {
    BitSet ordinals = new BitSet();
    half.forEach(member -> ordinals.set(member.ordinal()));
    Predicate<Member> reached =
        member -> !isOnPath(member.level()) || related(member).stream().anyMatch(ordinals::get);
    Condition narrowed = filter.mapLeaves(leaf -> narrow(leaf, reached));
    return Condition.allOf(List.of(narrowed, new Condition.MemberIn(level, half)));
  }

  private static Condition narrow(Condition leaf, Predicate<Member> reached) {
    if (leaf instanceof Condition.MemberIn list) {
      List<Member> kept = list.members().stream().filter(reached).toList();
      return kept.isEmpty() ? Condition.never() : new Condition.MemberIn(list.level(), kept);
    }
    if (leaf instanceof Condition.TupleIn list) {
      List<List<Member>> kept =
          list.tuples().stream().filter(tuple -> tuple.stream().allMatch(reached)).toList();
      return kept.isEmpty() ? Condition.never() : new Condition.TupleIn(list.levels(), kept);
    }
    return leaf;
  }

  /** Returns the members through which a path may pass a condition. It may be too many. */
  private BitSet possible(Condition condition) {
    BitSet members = new BitSet();
    if (condition instanceof Condition.Or or) {
      or.parts().forEach(part -> members.or(possible(part)));
      return members;
    }
    Optional<Stream<Member>> listed = listed(condition);
    if (listed.isPresent()) {
      listed.get().forEach(member -> related(member).forEach(members::set));
      return members;
    }
    members.set(0, level.size());
    if (condition instanceof Condition.And and) {
      and.parts().forEach(part -> members.and(possible(part)));
    } else if (condition instanceof Condition.Not not
        && not.negated() instanceof Condition.MemberIn list
        && list.level().equals(level)) {
      list.members().forEach(member -> members.clear(member.ordinal()));
    }
    return members;
  }

  private Optional<Stream<Member>> listed(Condition leaf) {
    if (leaf instanceof Condition.MemberIn list && isOnPath(list.level())) {
      return Optional.of(list.members().stream());
    }
    if (leaf instanceof Condition.TupleIn list) {
      return list.levels().stream()
          .filter(this::isOnPath)
          .findFirst()
          .map(list.levels()::indexOf)
          .map(column -> list.tuples().stream().map(tuple -> tuple.get(column)));
    }
    return Optional.empty();
  }

  private boolean isOnPath(Level other) {
    return !other.isAll() && other.hierarchy().equals(level.hierarchy());
  }

  private List<Integer> related(Member member) {
    if (member.level().depth() >= level.depth()) {
      return member.ancestorsOn(level).stream().map(Member::ordinal).toList();
    }
    return related
        .computeIfAbsent(member.level(), this::descendants)
        .getOrDefault(member, List.of());
  }

  private Map<Member, List<Integer>> descendants(Level above) {
    Map<Member, List<Integer>> descendants = new HashMap<>();
    for (Member member : level.members()) {
      for (Member ancestor : member.ancestorsOn(above)) {
        descendants.computeIfAbsent(ancestor, unused -> new ArrayList<>()).add(member.ordinal());
      }
    }
    return descendants;
  }
}
