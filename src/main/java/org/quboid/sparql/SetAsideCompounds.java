package org.quboid.sparql;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quboid.algebra.Condition;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Takes the conditions that combine tests out of the store's filter, for {@link Verdicts}. */
final class SetAsideCompounds implements Pass {
  @Override
  public Plan apply(Plan plan) {
    List<Piece> pieces = new ArrayList<>(plan.pieces());
    plan.conditions().stream()
        .filter(SetAsideCompounds::isCompound)
        .map(Piece.Judged::new)
        .forEach(pieces::add);
    return plan.with(pieces)
        .withConditions(
            plan.conditions().stream().filter(condition -> !isCompound(condition)).toList());
  }

  /** Adds the lists of members that compound conditions imply, so that the store still narrows. */
  static Condition withImpliedLists(Condition filter, int longest) {
    List<Condition> parts = new ArrayList<>(List.of(filter));
    for (Condition compound :
        filter.conjuncts().stream().filter(SetAsideCompounds::isCompound).toList()) {
      Condition resolved = compound.withAttributesResolved();
      for (Level level : compound.testedLevels()) {
        possible(resolved, level)
            .filter(
                members ->
                    members.size() <= longest
                        && members.stream()
                            .allMatch(member -> member.kind() == Member.Kind.REGULAR))
            .ifPresent(members -> parts.add(new Condition.MemberIn(level, members)));
      }
    }
    return Condition.allOf(parts);
  }

  /** Returns the members of a level outside which a condition fails, if it names them. */
  private static Optional<List<Member>> possible(Condition condition, Level level) {
    if (condition instanceof Condition.MemberIn list && list.level().equals(level)) {
      return Optional.of(list.members());
    }
    if (condition instanceof Condition.TupleIn list && list.levels().contains(level)) {
      int column = list.levels().indexOf(level);
      return Optional.of(
          list.tuples().stream().map(tuple -> tuple.get(column)).distinct().toList());
    }
    if (condition instanceof Condition.And and) {
      return and.parts().stream()
          .flatMap(part -> possible(part, level).stream())
          .min(Comparator.comparingInt(List::size));
    }
    if (!(condition instanceof Condition.Or or)) {
      return Optional.empty();
    }
    List<List<Member>> lists =
        or.parts().stream().flatMap(part -> possible(part, level).stream()).toList();
    return lists.size() < or.parts().size()
        ? Optional.empty()
        : Optional.of(lists.stream().flatMap(List::stream).distinct().toList());
  }

  /** A choice among the members of one level is a list, which any store can test. */
  private static boolean isCompound(Condition condition) {
    List<Condition> leaves = condition.leaves().toList();
    boolean isList =
        condition.testedMeasures().isEmpty()
            && JoinAttributes.alternatives(condition).equals(leaves);
    return condition.testedLevels().size() > 1 || (leaves.size() > 1 && !isList);
  }
}
