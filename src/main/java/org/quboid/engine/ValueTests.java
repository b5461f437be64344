package org.quboid.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quboid.algebra.Condition;
import org.quboid.cube.Member;

/** Rewrites single tests, so that they name no upper member of one folded hierarchy. */
record ValueTests(ValueTree tree) {
  private static final int FEW_TUPLES = 1_000;

  /** Returns the test with the given values in the place of each member. */
  Condition listed(Condition leaf, Function<Member, List<Member>> valuesOf) {
    if (leaf instanceof Condition.MemberIn list && tree.has(list.level())) {
      return oneOf(list.members().stream().map(valuesOf).flatMap(List::stream).toList());
    }
    return leaf instanceof Condition.TupleIn list && !ownColumns(list).isEmpty()
        ? listedTuples(list, valuesOf)
        : leaf;
  }

  /** Returns what is left of a test, given which members are on the path. */
  Condition remainder(Condition leaf, Predicate<Member> onPath) {
    if (leaf instanceof Condition.MemberIn list && tree.has(list.level())) {
      return list.members().stream().anyMatch(onPath) ? Condition.always() : Condition.never();
    }
    if (leaf instanceof Condition.TupleIn list && !ownColumns(list).isEmpty()) {
      List<Integer> own = ownColumns(list);
      return others(
          list,
          own,
          list.tuples().stream()
              .filter(tuple -> own.stream().map(tuple::get).allMatch(onPath))
              .toList());
    }
    return leaf;
  }

  private Condition listedTuples(Condition.TupleIn list, Function<Member, List<Member>> valuesOf) {
    List<Integer> own = ownColumns(list);
    Map<List<Member>, List<List<Member>>> byMembers = new LinkedHashMap<>();
    for (List<Member> tuple : list.tuples()) {
      byMembers
          .computeIfAbsent(own.stream().map(tuple::get).toList(), unused -> new ArrayList<>())
          .add(tuple);
    }
    Map<List<Member>, List<Member>> values = new HashMap<>();
    long size = 0;
    for (Map.Entry<List<Member>, List<List<Member>>> group : byMembers.entrySet()) {
      Set<Member> common = new LinkedHashSet<>(valuesOf.apply(group.getKey().get(0)));
      group.getKey().stream()
          .skip(1)
          .forEach(member -> common.retainAll(Set.copyOf(valuesOf.apply(member))));
      values.put(group.getKey(), List.copyOf(common));
      size += (long) common.size() * group.getValue().size();
    }
    // One list of tuples suits a store best, unless it grows far longer than the members' lists.
    if (own.size() > 1 || size > Math.max(FEW_TUPLES, 4L * list.tuples().size())) {
      List<Condition> groups = new ArrayList<>();
      byMembers.forEach(
          (members, group) ->
              groups.add(
                  Condition.allOf(
                      List.of(
                          oneOf(requireNonNull(values.get(members))), others(list, own, group)))));
      return Condition.anyOf(groups);
    }
    List<List<Member>> tuples = new ArrayList<>();
    byMembers.forEach(
        (members, group) -> {
          for (Member value : requireNonNull(values.get(members))) {
            group.forEach(tuple -> tuples.add(with(tuple, own.get(0), value)));
          }
        });
    return tuples.isEmpty()
        ? Condition.never()
        : new Condition.TupleIn(with(list.levels(), own.get(0), tree.base()), tuples);
  }

  private Condition oneOf(List<Member> values) {
    Condition.MemberIn list = new Condition.MemberIn(tree.base(), values);
    return values.isEmpty()
        ? Condition.never()
        : list.members().size() == tree.base().size() ? Condition.always() : list;
  }

  private List<Integer> ownColumns(Condition.TupleIn list) {
    return IntStream.range(0, list.levels().size())
        .filter(column -> tree.has(list.levels().get(column)))
        .boxed()
        .toList();
  }

  /** Returns the test for some of a list's tuples, without some columns. */
  private static Condition others(
      Condition.TupleIn list, List<Integer> dropped, List<List<Member>> tuples) {
    List<Integer> kept =
        IntStream.range(0, list.levels().size())
            .boxed()
            .filter(column -> !dropped.contains(column))
            .toList();
    if (tuples.isEmpty() || kept.isEmpty()) {
      return tuples.isEmpty() ? Condition.never() : Condition.always();
    }
    return new Condition.TupleIn(
        kept.stream().map(list.levels()::get).toList(),
        tuples.stream().map(tuple -> kept.stream().map(tuple::get).toList()).toList());
  }

  private static <T> List<T> with(List<T> list, int index, T item) {
    List<T> changed = new ArrayList<>(list);
    changed.set(index, item);
    return changed;
  }
}
