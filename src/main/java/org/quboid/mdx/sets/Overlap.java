package org.quboid.mdx.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;

/**
 * Tests whether tuples exist together with any tuple of a set, whatever the observations are. Two
 * members do if one is above the other or, in two hierarchies of a dimension, if a member of the
 * bottom level is below both.
 */
public final class Overlap implements Predicate<List<Member>> {
  private final List<List<Member>> others;
  private final Set<Dimension> dimensions;

  /** A hierarchy of both sides, by whose members the others are found without going through all. */
  private final @Nullable Hierarchy shared;

  private final Map<Member, List<List<Member>>> at = new HashMap<>();
  private final Map<Member, List<List<Member>>> atOrBelow = new HashMap<>();
  private final List<List<Member>> anywhere = new ArrayList<>();
  private final Map<List<Member>, Boolean> verdicts = new HashMap<>();
  private final QueryContext context;

  private Overlap(List<Hierarchy> tested, TupleSet set, QueryContext context) {
    this.context = context;
    this.dimensions = new HashSet<>(dimensions(tested));
    dimensions.retainAll(dimensions(set.hierarchies()));
    this.shared = tested.stream().filter(set.hierarchies()::contains).findFirst().orElse(null);
    this.others =
        set.tuples().stream()
            .flatMap(tuple -> VisualTotal.opened(tuple).stream())
            .map(this::relevant)
            .distinct()
            .toList();
    for (List<Member> other : others) {
      Member member = sharedIn(other);
      if (member == null) {
        anywhere.add(other);
      } else {
        at.computeIfAbsent(member, unused -> new ArrayList<>()).add(other);
        Lineage.of(member)
            .forEach(
                above -> atOrBelow.computeIfAbsent(above, unused -> new ArrayList<>()).add(other));
      }
    }
  }

  /** Returns the test for tuples of some hierarchies. */
  public static Predicate<List<Member>> with(
      TupleSet set, List<Hierarchy> tested, QueryContext context) {
    if (set instanceof Product product && !product.isEntangled()) {
      return set.parts().stream()
          .map(factor -> with(factor, tested, context))
          .reduce(Predicate::and)
          .orElseThrow();
    }
    return new Overlap(tested, set, context);
  }

  /** Keeps the tuples of a set that exist with any of another, without listing the first. */
  public static TupleSet narrow(TupleSet set, TupleSet others, QueryContext context) {
    return set.filter(with(others, set.hierarchies(), context));
  }

  public static boolean areRelated(List<Hierarchy> some, List<Hierarchy> others) {
    return !Collections.disjoint(dimensions(some), dimensions(others));
  }

  /** Whether some hierarchies have a dimension twice. */
  public static boolean isEntangled(List<Hierarchy> hierarchies) {
    return dimensions(hierarchies).size() < hierarchies.size();
  }

  /** Whether the members of a tuple exist together. */
  public static boolean exists(List<Member> tuple) {
    return tuple.stream()
        .collect(Collectors.groupingBy(member -> member.level().dimension()))
        .entrySet()
        .stream()
        .allMatch(
            group ->
                group.getValue().size() < 2
                    || group.getKey().coexistence().exists(VisualTotal.plain(group.getValue())));
  }

  @Override
  public boolean test(List<Member> tuple) {
    return verdicts.computeIfAbsent(
        relevant(tuple), ours -> candidates(ours).anyMatch(other -> meet(ours, other)));
  }

  private Stream<List<Member>> candidates(List<Member> tuple) {
    context.check();
    Member member = sharedIn(tuple);
    if (member == null) {
      return others.stream();
    }
    return Stream.concat(
            Stream.of(anywhere, atOrBelow.getOrDefault(member, List.of())),
            Lineage.of(member).map(above -> at.getOrDefault(above, List.of())))
        .flatMap(List::stream);
  }

  private static boolean meet(List<Member> ours, List<Member> theirs) {
    return Tuples.intersection(ours, theirs).filter(Overlap::exists).isPresent();
  }

  /** A calculated member exists where its parent does, and everywhere if it has none. */
  private List<Member> relevant(List<Member> tuple) {
    return tuple.stream()
        .filter(member -> dimensions.contains(member.level().dimension()))
        .flatMap(
            member ->
                member.kind() == Member.Kind.CALCULATED
                    ? member.parent().stream()
                    : Stream.of(VisualTotal.plain(member)))
        .filter(member -> member.kind() != Member.Kind.ALL)
        .toList();
  }

  private @Nullable Member sharedIn(List<Member> tuple) {
    return tuple.stream()
        .filter(member -> member.hierarchy().equals(shared))
        .findFirst()
        .orElse(null);
  }

  private static Set<Dimension> dimensions(List<Hierarchy> hierarchies) {
    return hierarchies.stream().map(Hierarchy::dimension).collect(Collectors.toSet());
  }
}
