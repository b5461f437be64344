package org.quboid.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quboid.catalog.Totals;
import org.quboid.cube.Lazy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** How the members of one folded hierarchy lie over the values that observations name. */
final class ValueTree {
  private final Level base;
  private final Optional<Totals> totals;
  private final Map<Level, Map<Member, List<Member>>> valuesUnder = new ConcurrentHashMap<>();
  private final Lazy<List<Member>> forked;

  ValueTree(Level base, Optional<Totals> totals) {
    this.base = base;
    this.totals = totals;
    this.forked = new Lazy<>(() -> base.members().stream().filter(ValueTree::forks).toList());
  }

  Level base() {
    return base;
  }

  boolean has(Level level) {
    return !level.isAll() && level.hierarchy().equals(base.hierarchy());
  }

  /** Returns the values that have several paths to the top. */
  List<Member> forked() {
    return forked.get();
  }

  List<Member> valuesUnder(Member member) {
    return member.level().isBase()
        ? List.of(member)
        : valuesUnder.computeIfAbsent(member.level(), this::index).getOrDefault(member, List.of());
  }

  /** Returns the values under a member, and the totals that hold any of them. */
  List<Member> valuesAndTotals(Member member) {
    List<Member> values = valuesUnder(member);
    Stream<Member> above =
        totals.stream()
            .flatMap(
                known -> values.stream().flatMap(value -> known.above(value.ordinal()).stream()))
            .map(base::member);
    return Stream.concat(values.stream(), above).distinct().toList();
  }

  /** Whether a value is a total of something under a member, and not under that member itself. */
  boolean holds(Member value, Member member) {
    Predicate<Member> isUnder = other -> other.ancestorsOn(member.level()).contains(member);
    return !isUnder.test(value)
        && totals.stream()
            .flatMap(known -> known.below(value.ordinal()).stream())
            .map(base::member)
            .anyMatch(isUnder);
  }

  /** Returns each way from the top down to a member. */
  static List<List<Member>> paths(Member member) {
    return member.parents().isEmpty()
        ? List.of(List.of(member))
        : member.parents().stream()
            .flatMap(parent -> paths(parent).stream())
            .map(path -> Stream.concat(path.stream(), Stream.of(member)).toList())
            .toList();
  }

  /** Returns a path's members on some levels, or nothing if it passes one of them by. */
  static Optional<List<Member>> place(List<Member> path, Set<Level> levels) {
    return Optional.of(path.stream().filter(member -> levels.contains(member.level())).toList())
        .filter(members -> members.size() == levels.size());
  }

  /** Returns the places of all the paths of a value, each once. */
  static List<List<Member>> places(Member value, Set<Level> levels) {
    return levels.size() == 1
        ? value.ancestorsOn(levels.iterator().next()).stream().map(List::of).toList()
        : paths(value).stream().flatMap(path -> place(path, levels).stream()).distinct().toList();
  }

  private static boolean forks(Member member) {
    return member.parents().size() > 1 || member.parent().map(ValueTree::forks).orElse(false);
  }

  private Map<Member, List<Member>> index(Level level) {
    Map<Member, List<Member>> index = new HashMap<>();
    for (Member value : base.members()) {
      for (Member member : value.ancestorsOn(level)) {
        index.computeIfAbsent(member, unused -> new ArrayList<>()).add(value);
      }
    }
    return index;
  }
}
