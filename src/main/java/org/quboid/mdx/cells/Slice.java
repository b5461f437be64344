package org.quboid.mdx.cells;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.VisualTotal;

/**
 * What a set means in WHERE or in Aggregate: the observations that belong to any of its tuples.
 *
 * @param members for the hierarchies in which the set comes down to one member
 * @param restrictions for the others; they have no hierarchy in common, and all must hold
 */
public record Slice(List<Member> members, List<Restriction> restrictions) {
  public static Slice of(TupleSet set) {
    Slice slice = new Slice(new ArrayList<>(), new ArrayList<>());
    for (TupleSet factor : set instanceof Product ? set.parts() : List.of(set)) {
      slice.addFactors(
          factor.tuples().stream()
              .flatMap(tuple -> VisualTotal.opened(tuple).stream())
              .distinct()
              .toList());
    }
    return slice;
  }

  /** Whether no observation can belong to it, because the set is empty. */
  public boolean isEmpty() {
    return restrictions.stream().anyMatch(restriction -> restriction.tuples().isEmpty());
  }

  /** Returns the same as restrictions alone. */
  List<Restriction> asRestrictions() {
    return Stream.concat(
            members.stream()
                .filter(Point::narrows)
                .map(member -> new Restriction(List.of(List.of(member)))),
            restrictions.stream())
        .toList();
  }

  /** Returns each tuple once, without those that another contains, as France contains Lyon. */
  public static List<List<Member>> outermost(List<List<Member>> tuples) {
    Set<List<Member>> all = new LinkedHashSet<>(tuples);
    List<List<Level>> signatures = all.stream().map(Tuples::levels).distinct().toList();
    return all.stream()
        .filter(tuple -> signatures.stream().noneMatch(levels -> hasAncestorIn(all, tuple, levels)))
        .toList();
  }

  private static boolean hasAncestorIn(
      Set<List<Member>> all, List<Member> tuple, List<Level> levels) {
    List<Member> ancestor = new ArrayList<>();
    for (int column = 0; column < tuple.size(); column++) {
      List<Member> above = tuple.get(column).ancestorsOn(levels.get(column));
      // Under two parents it has two paths, and a parallel hierarchy may tell them apart.
      if (above.size() != 1) {
        return false;
      }
      ancestor.add(above.get(0));
    }
    return !ancestor.equals(tuple) && all.contains(ancestor) && !Tuples.isCalculated(tuple);
  }

  /**
   * Splits off each hierarchy that is independent of the rest: a list of members is a cheap filter.
   */
  private void addFactors(List<List<Member>> distinct) {
    int width = distinct.isEmpty() ? 0 : distinct.get(0).size();
    for (int column = 0; width > 1 && column < width; column++) {
      Hierarchy hierarchy = distinct.get(0).get(column).hierarchy();
      List<List<Member>> own = project(distinct, hierarchy::equals);
      List<List<Member>> rest = project(distinct, other -> !other.equals(hierarchy));
      if ((long) own.size() * rest.size() == distinct.size()) {
        addFactors(own);
        addFactors(rest);
        return;
      }
    }
    List<List<Member>> tuples = outermost(distinct);
    if (tuples.size() == 1) {
      members.addAll(tuples.get(0));
    } else {
      restrictions.add(new Restriction(tuples));
    }
  }

  static List<List<Member>> project(List<List<Member>> tuples, Predicate<Hierarchy> kept) {
    return tuples.stream()
        .map(tuple -> tuple.stream().filter(member -> kept.test(member.hierarchy())).toList())
        .distinct()
        .toList();
  }
}
