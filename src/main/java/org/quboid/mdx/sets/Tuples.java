package org.quboid.mdx.sets;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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

  public static List<Level> levels(List<Member> tuple) {
    return tuple.stream().map(Member::level).toList();
  }

  private static String text(List<Hierarchy> hierarchies) {
    return hierarchies.stream().map(Hierarchy::uniqueName).collect(joining(", ", "(", ")"));
  }
}
