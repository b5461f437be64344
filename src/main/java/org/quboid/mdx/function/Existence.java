package org.quboid.mdx.function;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.quboid.mdx.function.Parameter.SET;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quboid.cube.Dimension;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.sets.Derived;
import org.quboid.mdx.sets.TupleSet;

/** {@code Exists}: which members can stand together, whatever the observations are. */
final class Existence {
  /** A member of the bottom level, whichever hierarchy of its dimension leads to it. */
  private record Leaf(Member.Kind kind, String key) {}

  private final Run run;
  private final Map<Member, Set<Leaf>> leaves = new HashMap<>();

  private Existence(Run run) {
    this.run = run;
  }

  static Family family() {
    Family family = new Family("Sets");
    family
        .function("Exists", SET, SET)
        .help(
            "The tuples of the first set that overlap one of the second in every dimension that both have.")
        .set(
            arguments -> new Existence(arguments.run()).filter(arguments.set(0), arguments.set(1)));
    return family;
  }

  private TupleSet filter(TupleSet set, TupleSet others) {
    Predicate<List<Member>> exists =
        set.hierarchies().size() == 1 && set.hierarchies().equals(others.hierarchies())
            ? inLineWith(others)
            : tuple -> others.tuples().stream().anyMatch(other -> overlap(tuple, other));
    return new Derived(set, tuples -> tuples.stream().filter(exists).toList());
  }

  /** Within one hierarchy, nothing has to be compared pair by pair. */
  private static Predicate<List<Member>> inLineWith(TupleSet others) {
    Set<Member> named = others.tuples().stream().map(tuple -> tuple.get(0)).collect(toSet());
    Set<Member> above = named.stream().flatMap(Existence::lineage).collect(toSet());
    return tuple -> above.contains(tuple.get(0)) || lineage(tuple.get(0)).anyMatch(named::contains);
  }

  private boolean overlap(List<Member> tuple, List<Member> other) {
    run.context().check();
    Map<Dimension, List<Member>> theirs = byDimension(other);
    return byDimension(tuple).entrySet().stream()
        .allMatch(ours -> meet(ours.getValue(), theirs.getOrDefault(ours.getKey(), List.of())));
  }

  private boolean meet(List<Member> ours, List<Member> theirs) {
    if (theirs.isEmpty()) {
      return true;
    }
    List<Member> all = Stream.concat(ours.stream(), theirs.stream()).toList();
    if (all.stream().map(Member::hierarchy).distinct().count() == 1) {
      return lineage(all.get(0)).anyMatch(all.get(1)::equals)
          || lineage(all.get(1)).anyMatch(all.get(0)::equals);
    }
    List<Set<Leaf>> each =
        all.stream()
            .map(member -> leaves.computeIfAbsent(member, top -> below(top).collect(toSet())))
            .sorted(Comparator.comparingInt(Set::size))
            .toList();
    return each.get(0).stream().anyMatch(leaf -> each.stream().allMatch(set -> set.contains(leaf)));
  }

  private Stream<Leaf> below(Member member) {
    return member.level().below().isEmpty()
        ? Stream.of(new Leaf(member.kind(), member.key()))
        : member.children(run.locale()).stream().flatMap(this::below);
  }

  private static Map<Dimension, List<Member>> byDimension(List<Member> tuple) {
    return tuple.stream().collect(groupingBy(member -> member.level().dimension()));
  }

  /** Returns a member and its ancestors along every path. */
  private static Stream<Member> lineage(Member member) {
    return Stream.concat(Stream.of(member), member.parents().stream().flatMap(Existence::lineage));
  }
}
