package org.quboid.engine.federation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quboid.algebra.Condition;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Says a filter on an enriched cube in terms of the stored one. */
record StoredFilters(EnrichedCube cube) {
  /**
   * The part of a question that concerns some of its cells.
   *
   * @param members for new levels that are grouped by, those whose cells these are
   */
  record Share(Condition filter, Map<Level, Set<Member>> members) {}

  /** Returns a filter that an observation passes if any of its paths passes the given one. */
  Condition whole(Condition filter) {
    return Condition.anyOf(shares(filter, List.of()).stream().map(Share::filter).toList());
  }

  /** Returns one share, or more where what is left of the filter depends on a cell's members. */
  List<Share> shares(Condition filter, List<Level> grouped) {
    Condition resolved =
        filter.mapLeaves(
            leaf ->
                leaf instanceof Condition.AttributeIs test
                        && (cube.isNew(test.level()) || test.level().isRemote(test.attribute()))
                    ? test.resolve()
                    : leaf);
    List<Level> tested = resolved.testedLevels().stream().filter(cube::isNew).toList();
    List<Share> shares = List.of(new Share(resolved, Map.of()));
    for (Level level : tested) {
      if (grouped.contains(level)) {
        shares = shares.stream().flatMap(share -> divide(share, level).stream()).toList();
      }
    }
    List<Share> stored = new ArrayList<>();
    for (Share share : shares) {
      Condition rest = share.filter();
      for (Level level : tested) {
        rest = without(rest, level);
      }
      rest = simplified(rest, this::onStored);
      if (!rest.equals(Condition.never())) {
        stored.add(new Share(rest, share.members()));
      }
    }
    return stored;
  }

  /** Gives the members of a new level one share for each filter that is left for them. */
  private List<Share> divide(Share share, Level level) {
    Map<Condition, Set<Member>> byRemainder = new LinkedHashMap<>();
    for (Member member : level.members()) {
      byRemainder
          .computeIfAbsent(
              simplified(share.filter(), leaf -> given(leaf, member)), unused -> new HashSet<>())
          .add(member);
    }
    byRemainder.remove(Condition.never());
    List<Share> shares = new ArrayList<>();
    byRemainder.forEach(
        (remainder, members) -> {
          Map<Level, Set<Member>> all = new HashMap<>(share.members());
          all.put(level, members);
          shares.add(new Share(Condition.allOf(List.of(under(members, level), remainder)), all));
        });
    return shares;
  }

  /** The tests that do not concern the level stay outside the alternatives, for the optimizer. */
  private Condition without(Condition filter, Level level) {
    List<Condition> own = new ArrayList<>();
    List<Condition> others = new ArrayList<>();
    filter
        .conjuncts()
        .forEach(part -> (part.testedLevels().contains(level) ? own : others).add(part));
    if (!own.isEmpty()) {
      List<Share> shares = divide(new Share(Condition.allOf(own), Map.of()), level);
      others.add(Condition.anyOf(shares.stream().map(Share::filter).toList()));
    }
    return Condition.allOf(others);
  }

  /** Returns the test for the children of some members, on the level under theirs. */
  private Condition under(Set<Member> members, Level level) {
    List<Level> levels = level.hierarchy().everyLevel();
    Level below = levels.get(levels.indexOf(level) + 1);
    List<Member> children =
        below.members().stream()
            .filter(child -> child.parents().stream().anyMatch(members::contains))
            .toList();
    return children.size() == below.size()
        ? Condition.always()
        : new Condition.MemberIn(below, children);
  }

  /** Returns what is left of a test on the paths through a member. */
  private static Condition given(Condition leaf, Member member) {
    if (leaf instanceof Condition.MemberIn test && test.level().equals(member.level())) {
      return test.accepts(member) ? Condition.always() : Condition.never();
    }
    if (leaf instanceof Condition.TupleIn test && test.levels().contains(member.level())) {
      int column = test.levels().indexOf(member.level());
      return among(
          dropped(test.levels(), column),
          test.tuples().stream()
              .filter(tuple -> tuple.get(column).equals(member))
              .map(tuple -> dropped(tuple, column))
              .toList());
    }
    return leaf;
  }

  private static Condition among(List<Level> levels, List<List<Member>> tuples) {
    if (tuples.isEmpty() || levels.isEmpty()) {
      return tuples.isEmpty() ? Condition.never() : Condition.always();
    }
    return levels.size() == 1
        ? new Condition.MemberIn(levels.get(0), tuples.stream().map(tuple -> tuple.get(0)).toList())
        : new Condition.TupleIn(levels, tuples);
  }

  private Condition onStored(Condition leaf) {
    if (leaf instanceof Condition.MemberIn test) {
      return test.members().isEmpty()
          ? Condition.never()
          : new Condition.MemberIn(cube.source(test.level()), onStored(test.members()));
    }
    if (leaf instanceof Condition.AttributeIs test) {
      return new Condition.AttributeIs(
          cube.source(test.level()), test.attribute(), test.comparison(), test.constant());
    }
    if (leaf instanceof Condition.TupleIn test) {
      return onStored(test);
    }
    Condition.MeasureIs test = (Condition.MeasureIs) leaf;
    return new Condition.MeasureIs(cube.source(test.measure()), test.comparison(), test.constant());
  }

  /** Where two columns are levels of one stored hierarchy, the upper one is tested on its own. */
  private Condition onStored(Condition.TupleIn test) {
    List<Level> sources = test.levels().stream().map(cube::source).toList();
    List<Hierarchy> hierarchies = sources.stream().map(Level::hierarchy).toList();
    return IntStream.range(0, sources.size())
        .boxed()
        .filter(column -> Collections.frequency(hierarchies, hierarchies.get(column)) > 1)
        .min(Comparator.comparingInt(column -> sources.get(column).depth()))
        .map(column -> simplified(byMember(test, column), this::onStored))
        .orElseGet(() -> among(sources, test.tuples().stream().map(this::onStored).toList()));
  }

  private static Condition byMember(Condition.TupleIn test, int column) {
    return Condition.anyOf(
        test.tuples().stream()
            .map(tuple -> tuple.get(column))
            .distinct()
            .map(
                member ->
                    Condition.allOf(
                        List.of(
                            new Condition.MemberIn(member.level(), List.of(member)),
                            given(test, member))))
            .toList());
  }

  private List<Member> onStored(List<Member> members) {
    return members.stream()
        .map(member -> cube.source(member.level()).member(member.ordinal()))
        .toList();
  }

  /** Replaces each test, and works out a NOT of what has become certain. */
  private static Condition simplified(Condition condition, UnaryOperator<Condition> change) {
    if (condition instanceof Condition.And and) {
      return Condition.allOf(and.parts().stream().map(part -> simplified(part, change)).toList());
    }
    if (condition instanceof Condition.Or or) {
      return Condition.anyOf(or.parts().stream().map(part -> simplified(part, change)).toList());
    }
    if (condition instanceof Condition.Not not) {
      Condition inner = simplified(not.negated(), change);
      if (inner.equals(Condition.always())) {
        return Condition.never();
      }
      return inner.equals(Condition.never()) ? Condition.always() : new Condition.Not(inner);
    }
    return change.apply(condition);
  }

  private static <T> List<T> dropped(List<T> list, int index) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(index);
    return rest;
  }
}
