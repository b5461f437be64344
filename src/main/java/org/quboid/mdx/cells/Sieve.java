package org.quboid.mdx.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.mdx.sets.Concatenation;
import org.quboid.mdx.sets.Derived;
import org.quboid.mdx.sets.Listed;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.WholeLevel;

/**
 * Takes out of sets the tuples that have no observation. It works from the rows of the cuboids, so
 * its cost follows the observations and not the size of a cross product.
 */
public final class Sieve {
  private final Set<Hierarchy> free;
  private final QueryContext context;
  private final List<Cuboid> cuboids = new ArrayList<>();

  /**
   * Fetches the cells where some sets cross.
   *
   * @param free hierarchies to ignore, because a formula reads other members of them
   * @param measures at least one, fetched along for the reads that will follow
   */
  public Sieve(
      CellReader reader,
      Point slicer,
      List<TupleSet> sets,
      Set<Hierarchy> free,
      Collection<Measure> measures,
      QueryContext context) {
    this.free = free;
    this.context = context;
    Set<Hierarchy> open = new HashSet<>(free);
    sets.forEach(set -> open.addAll(set.hierarchies()));
    slicer.restrictions().stream()
        .filter(Restriction::isCalculated)
        .forEach(restriction -> open.addAll(restriction.hierarchies()));
    Point base = slicer.without(open);
    if (base.restrictions().stream().noneMatch(restriction -> restriction.tuples().isEmpty())) {
      List<TupleSet> all = new ArrayList<>(sets);
      all.add(TupleSet.of(List.of(base.members())));
      crossedBoxes(all)
          .forEach(box -> cuboids.add(reader.fetch(box, base.restrictions(), measures)));
    }
  }

  /** Narrows one of the sets. The order stays, and some empty tuples may stay too. */
  public TupleSet narrow(TupleSet set) {
    List<Hierarchy> hierarchies = set.hierarchies();
    Set<List<Member>> keys = new HashSet<>();
    for (Cuboid cuboid : cuboids) {
      List<Hierarchy> grouped = cuboid.levels().stream().map(Level::hierarchy).toList();
      List<Integer> columns =
          hierarchies.stream().map(grouped::indexOf).filter(column -> column >= 0).toList();
      for (Cuboid.Row row : cuboid.rows()) {
        context.check();
        keys.add(columns.stream().map(row::member).toList());
      }
    }
    return narrow(set, keys);
  }

  private TupleSet narrow(TupleSet set, Set<List<Member>> keys) {
    context.check();
    if (keys.isEmpty()) {
      return TupleSet.empty();
    }
    if (set instanceof WholeLevel whole) {
      return narrowLevel(whole, keys);
    }
    if (set instanceof Product) {
      return narrowProduct(set.parts(), keys);
    }
    if (set instanceof Derived derived) {
      return derived.from(narrow(set.parts().get(0), keys));
    }
    if (set instanceof Concatenation) {
      return Concatenation.of(set.parts().stream().map(part -> narrow(part, keys)).toList());
    }
    return TupleSet.of(set.tuples().stream().filter(tuple -> keys.contains(key(tuple))).toList());
  }

  private TupleSet narrowLevel(WholeLevel whole, Set<List<Member>> keys) {
    Level level = whole.level();
    if (!isTested(level)) {
      return whole;
    }
    return TupleSet.of(
        keys.stream()
            .filter(key -> !key.isEmpty() && key.get(0).level().equals(level))
            .sorted(Comparator.comparingInt(key -> level.position(key.get(0), whole.locale())))
            .toList());
  }

  /** A factor of a product, narrowed, with the positions of the tuples that have each key. */
  private record Factor(
      List<Hierarchy> hierarchies,
      List<List<Member>> tuples,
      Map<List<Member>, List<Integer>> positions) {}

  private TupleSet narrowProduct(List<TupleSet> sets, Set<List<Member>> keys) {
    List<Factor> factors = sets.stream().map(set -> factor(set, keys)).toList();
    List<int[]> choices = new ArrayList<>();
    for (List<Member> key : keys) {
      context.check();
      List<List<Integer>> options =
          factors.stream()
              .map(
                  factor ->
                      factor
                          .positions()
                          .getOrDefault(project(key, factor.hierarchies()), List.of()))
              .toList();
      Tuples.checkedSize(
          choices.size()
              + options.stream().mapToDouble(List::size).reduce(1, (left, right) -> left * right));
      combine(options, new int[factors.size()], 0, choices);
    }
    choices.sort(Arrays::compare);
    List<List<Member>> tuples = new ArrayList<>(choices.size());
    for (int[] choice : choices) {
      List<Member> tuple = new ArrayList<>();
      for (int index = 0; index < choice.length; index++) {
        tuple.addAll(factors.get(index).tuples().get(choice[index]));
      }
      tuples.add(List.copyOf(tuple));
    }
    return TupleSet.of(tuples);
  }

  private Factor factor(TupleSet set, Set<List<Member>> keys) {
    List<Hierarchy> hierarchies = set.hierarchies();
    List<List<Member>> tuples =
        narrow(set, keys.stream().map(key -> project(key, hierarchies)).collect(Collectors.toSet()))
            .tuples();
    Map<List<Member>, List<Integer>> positions = new HashMap<>();
    for (int position = 0; position < tuples.size(); position++) {
      positions
          .computeIfAbsent(key(tuples.get(position)), unused -> new ArrayList<>(1))
          .add(position);
    }
    return new Factor(hierarchies, tuples, positions);
  }

  private static void combine(
      List<List<Integer>> options, int[] choice, int index, List<int[]> choices) {
    if (index == choice.length) {
      choices.add(choice.clone());
      return;
    }
    for (int position : options.get(index)) {
      choice[index] = position;
      combine(options, choice, index + 1, choices);
    }
  }

  /** Returns one box for each combination of levels in a set. */
  private Collection<Box> boxes(TupleSet set) {
    context.check();
    if (set instanceof WholeLevel whole) {
      return List.of(isTested(whole.level()) ? Box.whole(whole.level()) : new Box(List.of()));
    }
    if (set instanceof Product) {
      return crossedBoxes(set.parts());
    }
    Map<Set<Level>, Box> boxes = new LinkedHashMap<>();
    if (set instanceof Listed) {
      for (List<Member> tuple : set.tuples()) {
        context.check();
        List<Member> key = key(tuple);
        boxes.computeIfAbsent(new LinkedHashSet<>(Tuples.levels(key)), Box::new).add(key);
      }
    }
    for (TupleSet part : set.parts()) {
      boxes(part).forEach(box -> boxes.computeIfAbsent(box.levels(), Box::new).add(box));
    }
    return boxes.values();
  }

  private List<Box> crossedBoxes(List<TupleSet> sets) {
    List<Box> crossed = List.of(new Box(List.of()));
    for (TupleSet set : sets) {
      Collection<Box> own = boxes(set);
      crossed = crossed.stream().flatMap(box -> own.stream().map(box::times)).toList();
    }
    return crossed;
  }

  private boolean isTested(Level level) {
    return !level.isAll() && !level.hierarchy().isMeasures() && !free.contains(level.hierarchy());
  }

  /** Returns the members of a tuple by which a row of a cuboid is known. */
  private List<Member> key(List<Member> tuple) {
    return tuple.stream()
        .filter(member -> Point.narrows(member) && isTested(member.level()))
        .toList();
  }

  private static List<Member> project(List<Member> key, List<Hierarchy> hierarchies) {
    return key.stream().filter(member -> hierarchies.contains(member.hierarchy())).toList();
  }
}
