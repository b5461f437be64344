package org.quboid.mdx.cells;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Some cells of one combination of levels: for each level, some of its members or all. */
final class Box {
  /** A longer list of members is only worth sending if it leaves out most of its level. */
  private static final int SHORT_LIST = 1000;

  private final Set<Level> levels = new LinkedHashSet<>();
  private final Map<Level, Set<Member>> chosen = new LinkedHashMap<>();

  /** Starts with no member of any of these levels. */
  Box(Collection<Level> levels) {
    this.levels.addAll(levels);
    levels.forEach(level -> chosen.put(level, new HashSet<>()));
  }

  static Box whole(Level level) {
    Box box = new Box(List.of(level));
    box.chosen.clear();
    return box;
  }

  Set<Level> levels() {
    return levels;
  }

  void add(List<Member> cell) {
    for (Member member : cell) {
      Set<Member> members = chosen.get(member.level());
      if (members != null) {
        members.add(member);
      }
    }
  }

  /** Grows to hold another box of the same levels. */
  void add(Box other) {
    chosen.keySet().retainAll(other.chosen.keySet());
    chosen.forEach((level, members) -> members.addAll(other.chosen.getOrDefault(level, Set.of())));
  }

  /** Combines this with a box of other hierarchies. */
  Box times(Box other) {
    Box both = new Box(List.of());
    for (Box box : List.of(this, other)) {
      both.levels.addAll(box.levels);
      box.chosen.forEach((level, members) -> both.chosen.put(level, new HashSet<>(members)));
    }
    return both;
  }

  boolean contains(List<Member> cell) {
    for (Member member : cell) {
      Set<Member> members = chosen.get(member.level());
      if (members != null && !members.contains(member)) {
        return false;
      }
    }
    return true;
  }

  boolean contains(Box other) {
    return chosen.entrySet().stream()
        .allMatch(
            entry ->
                other.chosen.containsKey(entry.getKey())
                    && entry.getValue().containsAll(other.chosen.get(entry.getKey())));
  }

  /** Returns the box with the whole of the next level of a hierarchy, if there is one. */
  Optional<Box> deeper(Hierarchy hierarchy) {
    Level own =
        levels.stream()
            .filter(level -> level.hierarchy().equals(hierarchy))
            .findFirst()
            .orElse(null);
    Optional<Level> next =
        own != null
            ? own.below()
            : hierarchy.levels().stream().filter(level -> !level.isAll()).findFirst();
    return next.map(
        level -> {
          Box box = times(whole(level));
          box.levels.remove(own);
          box.chosen.remove(own);
          return box;
        });
  }

  /** Takes all of each level on which it differs from an earlier box. */
  void widenWhereItLeaves(Box earlier) {
    chosen
        .entrySet()
        .removeIf(entry -> !entry.getValue().equals(earlier.chosen.get(entry.getKey())));
  }

  /** Takes all of each level where a list of members would not narrow the question enough. */
  void dropIdleLists() {
    chosen
        .entrySet()
        .removeIf(
            entry -> {
              int size = entry.getValue().size();
              return size == entry.getKey().size()
                  || (size > SHORT_LIST && size > entry.getKey().size() / 2);
            });
  }

  Stream<Condition> conditions() {
    return chosen.entrySet().stream()
        .map(entry -> new Condition.MemberIn(entry.getKey(), List.copyOf(entry.getValue())));
  }
}
