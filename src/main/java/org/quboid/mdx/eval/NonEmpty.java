package org.quboid.mdx.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.mdx.cells.Point;
import org.quboid.mdx.cells.Sieve;
import org.quboid.mdx.sets.Listed;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.VisualTotal;
import org.quboid.mdx.sets.WholeLevel;

/** Finds the tuples that NON EMPTY could keep, before any cell is computed. */
public final class NonEmpty {
  private NonEmpty() {}

  /** Returns what narrows each of these crossing sets. Their cells still have to be tested. */
  public static UnaryOperator<TupleSet> candidates(Evaluator evaluator, List<TupleSet> sets) {
    return candidates(evaluator, sets, List.of());
  }

  /** Keeps as well the tuples at which any of some values may be there. */
  static UnaryOperator<TupleSet> candidates(
      Evaluator evaluator, List<TupleSet> sets, List<Expression> values) {
    Run run = evaluator.run();
    Point point = evaluator.point();
    Set<Member> members = new LinkedHashSet<>();
    sets.forEach(set -> addMeasuresAndFormulas(set, members, run));
    point
        .restrictions()
        .forEach(
            restriction -> addMeasuresAndFormulas(TupleSet.of(restriction.tuples()), members, run));
    point.members().stream()
        .filter(
            member ->
                sets.stream().noneMatch(set -> set.hierarchies().contains(member.hierarchy())))
        .forEach(members::add);
    List<Optional<Set<Hierarchy>>> moves = new ArrayList<>();
    values.forEach(value -> moves.add(Reach.moves(value, run.calculatedMembers())));
    for (Member member : members) {
      if (member instanceof CalculatedMember calculated) {
        moves.add(Reach.moves(calculated, run.calculatedMembers()));
      }
    }
    if (moves.contains(Optional.<Set<Hierarchy>>empty())) {
      return UnaryOperator.identity();
    }
    Set<Hierarchy> free = new HashSet<>();
    moves.forEach(each -> each.ifPresent(free::addAll));
    Set<Hierarchy> unconfined = new HashSet<>(free);
    members.stream()
        .filter(CalculatedMember.class::isInstance)
        .forEach(member -> unconfined.add(member.hierarchy()));
    if (evaluator.isInFormula()) {
      sets.forEach(set -> unconfined.addAll(set.hierarchies()));
    }
    List<Measure> measures = storedMeasures(members, values);
    return new Sieve(
            run.reader(),
            point.unconfined(unconfined),
            sets,
            free,
            measures.isEmpty() ? List.of(run.cube().observations()) : measures,
            run.context())
        ::narrow;
  }

  private static void addMeasuresAndFormulas(TupleSet set, Set<Member> members, Run run) {
    run.context().check();
    if (set instanceof Listed
        || (set instanceof WholeLevel whole && whole.level().hierarchy().isMeasures())) {
      set.tuples().stream()
          .flatMap(List::stream)
          .flatMap(
              member ->
                  member instanceof VisualTotal total
                      ? total.covered().stream()
                      : Stream.of(member))
          .filter(member -> !Point.narrows(member))
          .forEach(members::add);
    }
    set.parts().forEach(part -> addMeasuresAndFormulas(part, members, run));
  }

  /** Returns the measures among these members and in their formulas. */
  public static List<Measure> storedMeasures(Set<Member> members) {
    return storedMeasures(members, List.of());
  }

  private static List<Measure> storedMeasures(Set<Member> members, List<Expression> values) {
    Set<Member> seen = new LinkedHashSet<>(members);
    Deque<Expression> waiting = new ArrayDeque<>(values);
    members.forEach(member -> addFormula(member, waiting));
    while (!waiting.isEmpty()) {
      Expression expression = waiting.pop();
      waiting.addAll(expression.operands());
      if (expression instanceof Constant constant
          && constant.value() instanceof Member member
          && seen.add(member)) {
        addFormula(member, waiting);
      }
    }
    return seen.stream().filter(Measure.class::isInstance).map(Measure.class::cast).toList();
  }

  private static void addFormula(Member member, Deque<Expression> waiting) {
    if (member instanceof CalculatedMember calculated) {
      waiting.push(calculated.formula().value());
    }
  }
}
