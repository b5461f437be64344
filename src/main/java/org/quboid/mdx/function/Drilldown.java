package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.sets.Concatenation;
import org.quboid.mdx.sets.Drilled;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.VisualTotal;

/** The functions that put children after their parents. */
final class Drilldown {
  static final String RECURSIVE = "RECURSIVE";
  private static final String CALCULATED = "INCLUDE_CALC_MEMBERS";
  private static final Parameter WITH_CALCULATED = Parameter.flag(CALCULATED);
  private static final Parameter EITHER = Parameter.flag(RECURSIVE, CALCULATED);

  /** Chooses among the tuples with the children of a member. */
  private interface Pick extends UnaryOperator<List<List<Member>>> {}

  private Drilldown() {}

  static Family family() {
    Family family = new Family("Drilling");
    for (Family.Draft level :
        List.of(
            family.function("DrilldownLevel", SET, WITH_CALCULATED),
            family.function("DrilldownLevel", SET, LEVEL, WITH_CALCULATED),
            family.function(
                "DrilldownLevel", SET, LEVEL.optional(), NUMBER.optional(), WITH_CALCULATED))) {
      level
          .help(
              "A set with children after the members of its lowest level, of a level, or of the hierarchy at an index.")
          .set(Drilldown::byLevel);
    }
    for (Family.Draft member :
        List.of(
            family.function("DrilldownMember", SET, SET, EITHER, WITH_CALCULATED),
            family.function(
                "DrilldownMember", SET, SET, HIERARCHY.optional(), EITHER, WITH_CALCULATED))) {
      member
          .help(
              "The first set with children after what the second has too; in another hierarchy, if one is given.")
          .set(arguments -> byMember(arguments, null));
    }
    for (boolean top : List.of(true, false)) {
      String end = top ? "Top" : "Bottom";
      String which =
          " a number of children, those with the " + (top ? "largest" : "smallest") + " values, ";
      family
          .function(
              "DrilldownLevel" + end,
              SET,
              NUMBER,
              LEVEL.optional(),
              NUMBER.optional(),
              WITH_CALCULATED)
          .help("A set with" + which + "after each member or those of a level.")
          .set(arguments -> someByLevel(arguments, extremes(arguments, 1, 3, top)));
      for (Family.Draft member :
          List.of(
              family.function(
                  "DrilldownMember" + end,
                  SET,
                  SET,
                  NUMBER,
                  NUMBER.optional(),
                  EITHER,
                  WITH_CALCULATED),
              family.function(
                  "DrilldownMember" + end,
                  SET,
                  SET,
                  NUMBER,
                  NUMBER.optional(),
                  HIERARCHY.optional(),
                  EITHER,
                  WITH_CALCULATED))) {
        member
            .help("The first set with" + which + "after what the second has too.")
            .set(arguments -> byMember(arguments, extremes(arguments, 2, 3, top)));
      }
    }
    return family;
  }

  private static TupleSet byLevel(Arguments arguments) {
    TupleSet set = arguments.set(0);
    if (arguments.find(Category.NUMBER).isPresent()) {
      int column = arguments.integer(2);
      return column < 0 || column >= set.hierarchies().size()
          ? set
          : drill(arguments, set, column, tuple -> true, null);
    }
    Optional<Level> given = arguments.find(Category.LEVEL).flatMap(arguments::level);
    int column = given.map(level -> set.hierarchies().indexOf(level.hierarchy())).orElse(0);
    if (column < 0 || set.hierarchies().isEmpty()) {
      return set;
    }
    int deepest = deepest(set, column);
    int depth = given.map(Level::depth).orElse(deepest);
    List<List<Member>> tuples = depth < deepest ? set.tuples() : List.of();
    Set<List<Member>> open =
        IntStream.range(0, tuples.size())
            .filter(index -> Drillup.isOpen(tuples, index, column))
            .mapToObj(tuples::get)
            .collect(Collectors.toSet());
    return drill(
        arguments,
        set,
        column,
        tuple -> tuple.get(column).level().depth() == depth && !open.contains(tuple),
        null);
  }

  /**
   * Returns the depth of the lowest member in one place of the tuples, without listing a crossjoin.
   */
  private static int deepest(TupleSet set, int column) {
    Hierarchy hierarchy = set.hierarchies().get(column);
    if (set instanceof Concatenation
        || (set instanceof Product product && !product.isEntangled())) {
      return set.parts().stream()
          .filter(part -> part.hierarchies().contains(hierarchy))
          .mapToInt(part -> deepest(part, part.hierarchies().indexOf(hierarchy)))
          .max()
          .orElse(0);
    }
    return set.tuples().stream()
        .mapToInt(tuple -> tuple.get(column).level().depth())
        .max()
        .orElse(0);
  }

  private static TupleSet someByLevel(Arguments arguments, Pick pick) {
    TupleSet set = arguments.set(0);
    Optional<Level> level = arguments.has(2) ? arguments.level(2) : Optional.empty();
    if (set.hierarchies().isEmpty()) {
      return set;
    }
    int column = level.map(given -> Tuples.column(set.hierarchies(), given.hierarchy())).orElse(0);
    return drill(
        arguments,
        set,
        column,
        tuple -> level.map(tuple.get(column).level()::equals).orElse(true),
        pick);
  }

  private static TupleSet byMember(Arguments arguments, @Nullable Pick pick) {
    TupleSet set = arguments.set(0);
    TupleSet chosen = arguments.set(1);
    List<Hierarchy> named = chosen.hierarchies();
    if (named.isEmpty() || !set.hierarchies().containsAll(named)) {
      return set;
    }
    Hierarchy target =
        arguments
            .find(Category.HIERARCHY)
            .flatMap(arguments::hierarchy)
            .orElse(named.get(named.size() - 1));
    return drill(
        arguments,
        set,
        Tuples.column(set.hierarchies(), target),
        Tuples.containedIn(chosen, set.hierarchies()),
        pick);
  }

  private static Pick extremes(Arguments arguments, int count, int value, boolean top) {
    int most = Math.max(0, arguments.integer(count));
    return tuples ->
        Sorting.sorted(tuples, arguments.valuesAt(tuples, value), top).stream()
            .limit(most)
            .toList();
  }

  private static TupleSet drill(
      Arguments arguments,
      TupleSet set,
      int column,
      Predicate<List<Member>> opens,
      @Nullable Pick pick) {
    Hierarchy hierarchy = set.hierarchies().get(column);
    List<CalculatedMember> calculated =
        arguments.run().calculatedMembers().stream()
            .filter(
                member ->
                    arguments.hasFlag(CALCULATED)
                        && member.hierarchy().equals(hierarchy)
                        && member.parent().isPresent())
            .toList();
    boolean recursive = arguments.hasFlag(RECURSIVE);
    if (pick == null && !recursive && calculated.isEmpty()) {
      return new Drilled(set, column, opens, arguments.locale());
    }
    List<List<Member>> all = new ArrayList<>();
    for (List<Member> start : set.tuples()) {
      Deque<List<Member>> waiting = new ArrayDeque<>(List.of(start));
      while (!waiting.isEmpty()) {
        arguments.run().context().check();
        List<Member> tuple = waiting.pop();
        all.add(tuple);
        if ((recursive || tuple.equals(start)) && opens.test(tuple)) {
          Member parent = VisualTotal.plain(tuple.get(column));
          List<List<Member>> children =
              Stream.concat(
                      parent.children(arguments.locale()).stream(),
                      calculated.stream().filter(member -> member.parents().contains(parent)))
                  .map(child -> Tuples.with(tuple, column, child))
                  .toList();
          List<List<Member>> picked = pick == null ? children : pick.apply(children);
          for (int index = picked.size() - 1; index >= 0; index--) {
            waiting.push(picked.get(index));
          }
        }
      }
      Tuples.checkedSize(all.size());
    }
    return TupleSet.of(all);
  }
}
