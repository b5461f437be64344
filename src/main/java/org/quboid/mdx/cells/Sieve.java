package org.quboid.mdx.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
import org.quboid.mdx.sets.Drilled;
import org.quboid.mdx.sets.Overlap;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.WholeLevel;

/**
 * Takes out of sets the tuples that have no observation. It works from the rows of the cuboids, so
 * its cost follows the observations and not the size of a cross product.
 */
public final class Sieve {
  private final Boxes boxes;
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
    this.boxes = new Boxes(free, context);
    this.context = context;
    Set<Hierarchy> open = new HashSet<>(free);
    sets.forEach(set -> open.addAll(set.hierarchies()));
    slicer.restrictions().stream()
        .filter(Restriction::isCalculated)
        .forEach(restriction -> open.addAll(restriction.hierarchies()));
    Point base = slicer.without(open);
    if (base.filters().stream().noneMatch(restriction -> restriction.tuples().isEmpty())) {
      List<TupleSet> all = new ArrayList<>(sets);
      all.add(TupleSet.of(List.of(base.members())));
      boxes.crossing(all).forEach(box -> cuboids.add(reader.fetch(box, base.filters(), measures)));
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
    if (set instanceof Product product) {
      TupleSet narrowed = narrowProduct(set.parts(), keys);
      return product.isEntangled() ? narrowed.filter(Overlap::exists) : narrowed;
    }
    if (set instanceof Drilled drilled) {
      return narrowDrilled(drilled, keys);
    }
    if (set instanceof Derived derived) {
      return derived.from(narrow(set.parts().get(0), keys));
    }
    if (set instanceof Concatenation) {
      return Concatenation.of(set.parts().stream().map(part -> narrow(part, keys)).toList());
    }
    return TupleSet.of(
        set.tuples().stream().filter(tuple -> keys.contains(boxes.key(tuple))).toList());
  }

  private TupleSet narrowLevel(WholeLevel whole, Set<List<Member>> keys) {
    Level level = whole.level();
    if (!boxes.isTested(level)) {
      return whole;
    }
    return TupleSet.of(
        keys.stream()
            .filter(key -> !key.isEmpty() && key.get(0).level().equals(level))
            .sorted(Comparator.comparingInt(key -> level.position(key.get(0), whole.locale())))
            .toList());
  }

  private TupleSet narrowDrilled(Drilled drilled, Set<List<Member>> keys) {
    TupleSet source = narrow(drilled.source(), keys);
    Hierarchy hierarchy = drilled.hierarchy();
    if (!boxes.isTested(hierarchy.bottom())) {
      return TupleSet.of(
          drilled.tuples(source, tuple -> tuple.get(drilled.column()).children(drilled.locale())));
    }
    Map<List<Member>, List<Member>> children = new HashMap<>();
    for (List<Member> key : keys) {
      for (int column = 0; column < key.size(); column++) {
        Member child = key.get(column);
        for (Member parent :
            child.hierarchy().equals(hierarchy) ? child.parents() : List.<Member>of()) {
          children
              .computeIfAbsent(
                  boxes.key(Tuples.with(key, column, parent)), unused -> new ArrayList<>())
              .add(child);
        }
      }
    }
    return TupleSet.of(
        drilled.tuples(
            source,
            tuple ->
                tuple.get(drilled.column()).kind() == Member.Kind.CALCULATED
                    ? List.of()
                    : children.getOrDefault(boxes.key(tuple), List.of()).stream()
                        .sorted(
                            Comparator.comparingInt(
                                child -> child.level().position(child, drilled.locale())))
                        .toList()));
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
          .computeIfAbsent(boxes.key(tuples.get(position)), unused -> new ArrayList<>(1))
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

  private static List<Member> project(List<Member> key, List<Hierarchy> hierarchies) {
    return key.stream().filter(member -> hierarchies.contains(member.hierarchy())).toList();
  }
}
