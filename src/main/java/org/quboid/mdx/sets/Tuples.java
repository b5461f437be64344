package org.quboid.mdx.sets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;

/** The rules that tuples and sets must keep. */
public final class Tuples {
  private Tuples() {}

  public static void requireDistinct(List<Hierarchy> hierarchies) {
    Set<Hierarchy> seen = new HashSet<>();
    for (Hierarchy hierarchy : hierarchies) {
      if (!seen.add(hierarchy)) {
        throw QuboidException.invalid(
            "A tuple has one member of each hierarchy, and this one has "
                + hierarchy
                + " twice. Write a set in {braces}.");
      }
    }
  }

  /** An empty list stands for hierarchies that are not known, and goes with any. */
  public static void requireSame(List<Hierarchy> left, List<Hierarchy> right) {
    if (!left.isEmpty() && !right.isEmpty() && !left.equals(right)) {
      throw QuboidException.invalid(
          "The hierarchies must be the same and in the same order, but are "
              + text(left)
              + " and "
              + text(right)
              + ".");
    }
  }

  /** Returns the size of a set that is about to be listed, unless it is too large for that. */
  public static int checkedSize(double size) {
    if (size > TupleSet.MOST_TUPLES) {
      throw QuboidException.unsupported(
          String.format(
              Locale.ROOT,
              "A set of %,.0f tuples is too large: the limit is %,d. NON EMPTY or fewer members may help.",
              size,
              TupleSet.MOST_TUPLES));
    }
    return (int) size;
  }

  public static boolean isCalculated(List<Member> tuple) {
    return tuple.stream().anyMatch(member -> member.kind() == Member.Kind.CALCULATED);
  }

  /** Returns a tuple with another member in one place. */
  public static List<Member> with(List<Member> tuple, int column, Member member) {
    List<Member> changed = new ArrayList<>(tuple);
    changed.set(column, member);
    return List.copyOf(changed);
  }

  public static List<Member> joined(List<Member> first, List<Member> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /**
   * Joins two tuples, with the lower member where both have a hierarchy; nothing if neither is
   * lower.
   */
  public static Optional<List<Member>> intersection(List<Member> first, List<Member> second) {
    Map<Hierarchy, Member> members = new LinkedHashMap<>();
    for (Member member : joined(first, second)) {
      Optional<Member> lower =
          Lineage.lower(members.getOrDefault(member.hierarchy(), member), member);
      if (lower.isEmpty()) {
        return Optional.empty();
      }
      members.put(member.hierarchy(), lower.get());
    }
    return Optional.of(List.copyOf(members.values()));
  }

  /** Returns the place of a hierarchy among those of a set, which must have it. */
  public static int column(List<Hierarchy> hierarchies, Hierarchy hierarchy) {
    int column = hierarchies.indexOf(hierarchy);
    if (column < 0) {
      throw QuboidException.invalid(
          "The set has " + text(hierarchies) + ", and not " + hierarchy + ".");
    }
    return column;
  }

  /** Returns the members of some hierarchies from each tuple of a set, each combination once. */
  public static TupleSet project(TupleSet set, List<Hierarchy> kept) {
    if (set.hierarchies().isEmpty()) {
      return set;
    }
    List<Integer> columns =
        kept.stream().map(hierarchy -> column(set.hierarchies(), hierarchy)).toList();
    return TupleSet.of(
        set.tuples().stream()
            .map(tuple -> columns.stream().map(tuple::get).toList())
            .distinct()
            .toList());
  }

  /** Returns the test whether a part of a tuple, of these hierarchies, is in a set. */
  public static Predicate<List<Member>> containedIn(TupleSet set, List<Hierarchy> hierarchies) {
    List<Integer> columns =
        set.hierarchies().stream().map(hierarchy -> column(hierarchies, hierarchy)).toList();
    Set<List<Member>> parts =
        set.tuples().stream().map(VisualTotal::plain).collect(Collectors.toSet());
    return tuple ->
        parts.contains(columns.stream().map(tuple::get).map(VisualTotal::plain).toList());
  }

  public static List<Level> levels(List<Member> tuple) {
    return tuple.stream().map(Member::level).toList();
  }

  private static String text(List<Hierarchy> hierarchies) {
    return hierarchies.stream().map(Hierarchy::uniqueName).collect(joining(", ", "(", ")"));
  }
}
