package org.quboid.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.catalog.Totals;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Lazy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Rewrites what a filter says of one folded hierarchy, so that it tests only the base level. */
final class ValueFilter {
  private static final int FEW_TUPLES = 1_000;

  private final Hierarchy hierarchy;
  private final Level base;
  private final Optional<Totals> totals;
  private final Map<Level, Map<Member, List<Member>>> valuesUnder = new ConcurrentHashMap<>();

  /** The values that have several paths to the top. */
  private final Lazy<List<Member>> forked;

  /**
   * A filter on values.
   *
   * @param cells the members that some values count for, where not all their ancestors
   */
  record Share(Condition filter, Map<Member, List<Member>> cells) {}

  ValueFilter(Hierarchy hierarchy, Optional<Totals> totals) {
    this.hierarchy = hierarchy;
    this.base = hierarchy.base();
    this.totals = totals;
    this.forked =
        new Lazy<>(
            () ->
                base.members().stream()
                    .filter(
                        value ->
                            Stream.iterate(
                                    value,
                                    member -> !member.parents().isEmpty(),
                                    member -> member.parents().get(0))
                                .anyMatch(member -> member.parents().size() > 1))
                    .toList());
  }

  /** Returns one share, or more where what is left of the filter depends on a value's path. */
  List<Share> divide(Condition filter, Optional<Level> grouped) {
    Optional<Level> upper = grouped.filter(level -> !level.isBase());
    // Leaving a member out leaves out the totals that hold it, unless each value has its own cell.
    Optional<Totals> holding = totals.filter(unused -> grouped.equals(upper));
    List<Boolean> tests = new ArrayList<>();
    Condition listed =
        rewrite(
            filter,
            false,
            (leaf, negated) -> {
              leaf.testedLevels().stream()
                  .filter(level -> isOwn(level) && !level.isBase())
                  .forEach(unused -> tests.add(negated));
              return listed(leaf, holding.filter(unused -> negated));
            });
    if (tests.isEmpty()
        || (upper.isEmpty() && tests.equals(List.of(false)))
        || forked.get().isEmpty()) {
      return List.of(new Share(listed, Map.of()));
    }
    List<Share> shares = new ArrayList<>();
    shares.add(
        new Share(
            Condition.allOf(
                List.of(listed, new Condition.Not(new Condition.MemberIn(base, forked.get())))),
            Map.of()));
    byRemainder(filter, upper, holding)
        .forEach(
            (remainder, cells) ->
                shares.add(
                    new Share(
                        Condition.allOf(
                            List.of(
                                new Condition.MemberIn(base, List.copyOf(cells.keySet())),
                                remainder)),
                        cells)));
    return upper.isPresent()
        ? shares
        : List.of(
            new Share(Condition.anyOf(shares.stream().map(Share::filter).toList()), Map.of()));
  }

  /** Groups the forked values, each with its cells, by what else an observation must pass. */
  private Map<Condition, Map<Member, List<Member>>> byRemainder(
      Condition filter, Optional<Level> upper, Optional<Totals> holding) {
    Map<Condition, Map<Member, List<Member>>> groups = new LinkedHashMap<>();
    for (Member value : forked.get()) {
      Map<Member, List<Condition>> byCell = new LinkedHashMap<>();
      for (List<Member> path : paths(value)) {
        Condition remainder =
            rewrite(
                filter,
                false,
                (leaf, negated) ->
                    remainder(
                        leaf,
                        member ->
                            path.contains(member)
                                || (negated
                                    && holding.isPresent()
                                    && holds(value, member, holding.get()))));
        path.stream()
            .filter(member -> member.level().equals(upper.orElse(base)))
            .forEach(
                cell -> byCell.computeIfAbsent(cell, unused -> new ArrayList<>()).add(remainder));
      }
      byCell.forEach(
          (cell, remainders) ->
              groups
                  .computeIfAbsent(Condition.anyOf(remainders), unused -> new HashMap<>())
                  .computeIfAbsent(value, unused -> new ArrayList<>())
                  .add(cell));
    }
    groups.remove(Condition.never());
    return groups;
  }

  /** Whether a value is a total of something under a member, and not under that member itself. */
  private boolean holds(Member value, Member member, Totals known) {
    return !value.ancestorsOn(member.level()).contains(member)
        && known.below(value.ordinal()).stream()
            .anyMatch(detail -> base.member(detail).ancestorsOn(member.level()).contains(member));
  }

  private Condition remainder(Condition leaf, Predicate<Member> onPath) {
    if (leaf instanceof Condition.MemberIn list && isOwn(list.level())) {
      return list.members().stream().anyMatch(onPath) ? Condition.always() : Condition.never();
    }
    if (leaf instanceof Condition.TupleIn list) {
      List<Integer> own = ownColumns(list);
      return own.isEmpty()
          ? leaf
          : others(
              list,
              own,
              list.tuples().stream()
                  .filter(tuple -> own.stream().map(tuple::get).allMatch(onPath))
                  .toList());
    }
    return leaf;
  }

  private Condition listed(Condition leaf, Optional<Totals> holding) {
    if (leaf instanceof Condition.MemberIn list && isOwn(list.level())) {
      return oneOf(
          list.members().stream().flatMap(member -> values(member, holding).stream()).toList());
    }
    if (!(leaf instanceof Condition.TupleIn list) || ownColumns(list).isEmpty()) {
      return leaf;
    }
    List<Integer> own = ownColumns(list);
    Map<List<Member>, List<List<Member>>> byMembers = new LinkedHashMap<>();
    list.tuples()
        .forEach(
            tuple ->
                byMembers
                    .computeIfAbsent(
                        own.stream().map(tuple::get).toList(), unused -> new ArrayList<>())
                    .add(tuple));
    Map<List<Member>, List<Member>> values = new HashMap<>();
    long size = 0;
    for (Map.Entry<List<Member>, List<List<Member>>> group : byMembers.entrySet()) {
      Set<Member> common = new LinkedHashSet<>(values(group.getKey().get(0), holding));
      group.getKey().stream()
          .skip(1)
          .forEach(member -> common.retainAll(Set.copyOf(values(member, holding))));
      values.put(group.getKey(), List.copyOf(common));
      size += (long) common.size() * group.getValue().size();
    }
    // One list of tuples suits a store best, unless it grows far longer than the members' lists.
    if (own.size() > 1 || size > Math.max(FEW_TUPLES, 4L * list.tuples().size())) {
      return Condition.anyOf(
          byMembers.entrySet().stream()
              .map(
                  group ->
                      Condition.allOf(
                          List.of(
                              oneOf(requireNonNull(values.get(group.getKey()))),
                              others(list, own, group.getValue()))))
              .toList());
    }
    List<List<Member>> tuples = new ArrayList<>();
    byMembers.forEach(
        (members, group) ->
            requireNonNull(values.get(members))
                .forEach(
                    value -> group.forEach(tuple -> tuples.add(with(tuple, own.get(0), value)))));
    return tuples.isEmpty()
        ? Condition.never()
        : new Condition.TupleIn(with(list.levels(), own.get(0), base), tuples);
  }

  private List<Member> values(Member member, Optional<Totals> holding) {
    List<Member> values =
        member.level().isBase()
            ? List.of(member)
            : valuesUnder
                .computeIfAbsent(member.level(), this::index)
                .getOrDefault(member, List.of());
    return holding
        .map(
            known ->
                Stream.concat(
                        values.stream(),
                        values.stream()
                            .flatMap(value -> known.above(value.ordinal()).stream())
                            .map(base::member))
                    .distinct()
                    .toList())
        .orElse(values);
  }

  private Map<Member, List<Member>> index(Level level) {
    Map<Member, List<Member>> index = new HashMap<>();
    base.members()
        .forEach(
            value ->
                value
                    .ancestorsOn(level)
                    .forEach(
                        member ->
                            index.computeIfAbsent(member, unused -> new ArrayList<>()).add(value)));
    return index;
  }

  private Condition oneOf(List<Member> values) {
    Condition.MemberIn list = new Condition.MemberIn(base, values);
    return values.isEmpty()
        ? Condition.never()
        : list.members().size() == base.size() ? Condition.always() : list;
  }

  private boolean isOwn(Level level) {
    return !level.isAll() && level.hierarchy().equals(hierarchy);
  }

  private List<Integer> ownColumns(Condition.TupleIn list) {
    return IntStream.range(0, list.levels().size())
        .filter(column -> isOwn(list.levels().get(column)))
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

  private static List<List<Member>> paths(Member member) {
    return member.parents().isEmpty()
        ? List.of(List.of(member))
        : member.parents().stream()
            .flatMap(parent -> paths(parent).stream())
            .map(path -> Stream.concat(path.stream(), Stream.of(member)).toList())
            .toList();
  }

  /** Replaces each test, telling whether it stands under an odd number of NOTs. */
  private static Condition rewrite(
      Condition condition, boolean negated, BiFunction<Condition, Boolean, Condition> change) {
    if (condition instanceof Condition.And and) {
      return Condition.allOf(
          and.parts().stream().map(part -> rewrite(part, negated, change)).toList());
    }
    if (condition instanceof Condition.Or or) {
      return Condition.anyOf(
          or.parts().stream().map(part -> rewrite(part, negated, change)).toList());
    }
    if (condition instanceof Condition.Not not) {
      Condition inner = rewrite(not.negated(), !negated, change);
      return inner.equals(Condition.always())
          ? Condition.never()
          : inner.equals(Condition.never()) ? Condition.always() : new Condition.Not(inner);
    }
    return change.apply(condition, negated);
  }
}
