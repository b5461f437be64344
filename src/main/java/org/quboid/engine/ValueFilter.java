package org.quboid.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.quboid.algebra.Condition;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/**
 * Rewrites what a filter says of one folded hierarchy, so that it tests only the base level.
 *
 * @param grouped the levels of the question's cells
 * @param wanted the upper levels of this hierarchy on which each value is to be placed
 */
record ValueFilter(ValueTree tree, List<Level> grouped, Set<Level> wanted) {
  /**
   * A filter on values.
   *
   * @param places where some values count, if not on all their paths
   */
  record Share(Condition filter, Map<Member, List<List<Member>>> places) {}

  /** Returns one share, or more where what is left of the filter depends on a value's path. */
  List<Share> divide(Condition filter) {
    List<Boolean> upperTests = new ArrayList<>();
    Condition listed =
        rewrite(
            filter,
            false,
            (leaf, negated) -> {
              leaf.testedLevels().stream()
                  .filter(level -> tree.has(level) && !level.isBase())
                  .forEach(unused -> upperTests.add(negated));
              return new ValueTests(tree)
                  .listed(
                      leaf,
                      member ->
                          negated && isInsideCells(member)
                              ? tree.valuesAndTotals(member)
                              : tree.valuesUnder(member));
            });
    if (upperTests.isEmpty()
        || (wanted.isEmpty() && upperTests.equals(List.of(false)))
        || tree.forked().isEmpty()) {
      return List.of(new Share(listed, Map.of()));
    }
    List<Share> shares = new ArrayList<>();
    shares.add(
        new Share(
            Condition.allOf(List.of(listed, new Condition.Not(among(tree.forked())))), Map.of()));
    byRemainder(filter)
        .forEach(
            (remainder, places) ->
                shares.add(
                    new Share(
                        Condition.allOf(List.of(among(places.keySet()), remainder)), places)));
    return wanted.isEmpty()
        ? List.of(new Share(Condition.anyOf(shares.stream().map(Share::filter).toList()), Map.of()))
        : shares;
  }

  /**
   * Whether the cells are coarser than a member. Only then does leaving it out leave out the totals
   * that hold it, since elsewhere those have cells of their own.
   */
  private boolean isInsideCells(Member member) {
    return grouped.stream()
        .filter(level -> level.dimension().equals(member.level().dimension()))
        .noneMatch(
            level ->
                level.isBase() || (tree.has(level) && level.depth() >= member.level().depth()));
  }

  /** Groups the forked values, each with its places, by what else an observation must pass. */
  private Map<Condition, Map<Member, List<List<Member>>>> byRemainder(Condition filter) {
    Map<Condition, Map<Member, List<List<Member>>>> groups = new LinkedHashMap<>();
    for (Member value : tree.forked()) {
      Map<List<Member>, List<Condition>> byPlace = new LinkedHashMap<>();
      for (List<Member> path : ValueTree.paths(value)) {
        ValueTree.place(path, wanted)
            .ifPresent(
                place ->
                    byPlace
                        .computeIfAbsent(place, unused -> new ArrayList<>())
                        .add(remainder(filter, value, path)));
      }
      byPlace.forEach(
          (place, remainders) ->
              groups
                  .computeIfAbsent(Condition.anyOf(remainders), unused -> new HashMap<>())
                  .computeIfAbsent(value, unused -> new ArrayList<>())
                  .add(place));
    }
    groups.remove(Condition.never());
    return groups;
  }

  private Condition remainder(Condition filter, Member value, List<Member> path) {
    return rewrite(
        filter,
        false,
        (leaf, negated) ->
            new ValueTests(tree)
                .remainder(
                    leaf,
                    member ->
                        path.contains(member)
                            || (negated && isInsideCells(member) && tree.holds(value, member))));
  }

  private Condition among(Collection<Member> values) {
    return new Condition.MemberIn(tree.base(), List.copyOf(values));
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
