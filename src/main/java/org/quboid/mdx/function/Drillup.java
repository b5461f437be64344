package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.SET;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.mdx.sets.Lineage;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;

/** The functions that take descendants out of a set. */
final class Drillup {
  private Drillup() {}

  static Family family() {
    Family family = new Family("Drilling");
    family
        .function("DrillupLevel", SET, LEVEL.optional())
        .help(
            "A set without the members below a level; without those of its lowest level, if none is given.")
        .set(Drillup::byLevel);
    family
        .function("DrillupMember", SET, SET)
        .help("The first set without the descendants that follow what the second has too.")
        .set(arguments -> toggle(arguments, false));
    family
        .function("ToggleDrillState", SET, SET, Parameter.flag(Drilldown.RECURSIVE))
        .help(
            "The first set, where what the second has too loses its descendants, or gets its children if none follows.")
        .set(arguments -> toggle(arguments, true));
    return family;
  }

  /** Whether a tuple is followed by one with a descendant of its member in a column. */
  static boolean isOpen(List<List<Member>> tuples, int index, int column) {
    return index + 1 < tuples.size()
        && Lineage.isBelow(tuples.get(index + 1).get(column), tuples.get(index).get(column));
  }

  private static TupleSet byLevel(Arguments arguments) {
    TupleSet set = arguments.set(0);
    if (set.hierarchies().isEmpty()) {
      return set;
    }
    Optional<Level> level = arguments.has(1) ? arguments.level(1) : Optional.empty();
    int column = level.map(given -> Tuples.column(set.hierarchies(), given.hierarchy())).orElse(0);
    ToIntFunction<List<Member>> depth = tuple -> tuple.get(column).level().depth();
    int deepest =
        level
            .map(Level::depth)
            .orElseGet(
                () -> {
                  IntSummaryStatistics depths =
                      set.tuples().stream().mapToInt(depth).summaryStatistics();
                  return Math.max(depths.getMin(), depths.getMax() - 1);
                });
    return set.filter(tuple -> depth.applyAsInt(tuple) <= deepest);
  }

  private static TupleSet toggle(Arguments arguments, boolean opening) {
    TupleSet set = arguments.set(0);
    TupleSet chosen = arguments.set(1);
    List<Hierarchy> named = chosen.hierarchies();
    if (named.isEmpty() || !set.hierarchies().containsAll(named)) {
      return set;
    }
    int column = set.hierarchies().indexOf(named.get(named.size() - 1));
    Predicate<List<Member>> isChosen = Tuples.containedIn(chosen, set.hierarchies());
    List<List<Member>> tuples = set.tuples();
    List<List<Member>> kept = new ArrayList<>();
    int index = 0;
    while (index < tuples.size()) {
      arguments.run().context().check();
      List<Member> tuple = tuples.get(index);
      boolean open = isOpen(tuples, index++, column);
      kept.add(tuple);
      if (isChosen.test(tuple)) {
        while (index < tuples.size()
            && Lineage.isBelow(tuples.get(index).get(column), tuple.get(column))) {
          index++;
        }
        if (opening && !open) {
          addChildren(
              tuple,
              column,
              arguments.hasFlag(Drilldown.RECURSIVE) ? isChosen : child -> false,
              arguments.locale(),
              kept);
        }
      }
    }
    return TupleSet.of(kept);
  }

  private static void addChildren(
      List<Member> tuple,
      int column,
      Predicate<List<Member>> opens,
      Locale locale,
      List<List<Member>> all) {
    for (Member child : tuple.get(column).children(locale)) {
      List<Member> below = Tuples.with(tuple, column, child);
      all.add(below);
      if (opens.test(below)) {
        addChildren(below, column, opens, locale, all);
      }
    }
    Tuples.checkedSize(all.size());
  }
}
