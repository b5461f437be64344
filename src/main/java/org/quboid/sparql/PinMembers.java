package org.quboid.sparql;

import java.util.ArrayList;
import java.util.List;
import org.quboid.algebra.Condition;
import org.quboid.catalog.LevelMapping;
import org.quboid.cube.Member;

/** Turns a filter on members into a list of terms, from which the store can start its indexes. */
final class PinMembers implements Pass {
  @Override
  public Plan apply(Plan plan) {
    List<Piece> pieces = new ArrayList<>(plan.pieces());
    List<Condition> rest = new ArrayList<>();
    for (Condition condition : plan.conditions()) {
      List<LevelMapping> levels =
          Translator.demandedLevels(condition).map(plan.mapping()::of).toList();
      boolean reached = levels.stream().allMatch(level -> pieces.contains(new Piece.Reach(level)));
      // Parallel hierarchies share their bottom level, and VALUES cannot name a variable twice.
      List<List<Member>> rows =
          reached && !levels.isEmpty() && levels.stream().distinct().count() == levels.size()
              ? rows(condition)
              : List.of();
      if (rows.isEmpty()) {
        rest.add(condition);
      } else {
        pieces.add(
            new Piece.Pin(
                levels,
                rows.stream()
                    .map(
                        row ->
                            row.stream()
                                .map(
                                    member ->
                                        plan.mapping().of(member.level()).members().term(member))
                                .toList())
                    .toList()));
      }
    }
    return plan.with(pieces).withConditions(rest);
  }

  private static List<List<Member>> rows(Condition condition) {
    if (condition instanceof Condition.MemberIn test) {
      return test.members().stream().map(List::of).toList();
    }
    return condition instanceof Condition.TupleIn test ? test.tuples() : List.of();
  }
}
