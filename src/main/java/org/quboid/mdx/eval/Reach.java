package org.quboid.mdx.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;

/**
 * How far from its own cell a formula looks. It is empty wherever there is no observation, if one
 * ignores the hierarchies along which it moves. A formula such as {@code 1} has no reach.
 *
 * @param calls the calculated members that it may read, whose reach adds to its own
 */
record Reach(Set<Hierarchy> moves, Set<CalculatedMember> calls) {
  private static final Optional<Reach> NONE = Optional.of(new Reach(Set.of(), Set.of()));

  /**
   * Returns the hierarchies along which a member's formula moves, or nothing if it has no reach.
   */
  static Optional<Set<Hierarchy>> moves(CalculatedMember root, List<CalculatedMember> all) {
    Optional<Set<Hierarchy>> moves = moves(root.formula().value(), all);
    // A tuple with this member says nothing about its hierarchy, and other tuples never call it.
    moves.ifPresent(hierarchies -> hierarchies.remove(root.hierarchy()));
    return moves;
  }

  static Optional<Set<Hierarchy>> moves(Expression value, List<CalculatedMember> all) {
    Set<Hierarchy> moves = new HashSet<>();
    Set<CalculatedMember> seen = new HashSet<>();
    Deque<Expression> waiting = new ArrayDeque<>(List.of(value));
    while (!waiting.isEmpty()) {
      Optional<Reach> reach = ofValue(waiting.pop(), all);
      if (reach.isEmpty()) {
        return Optional.empty();
      }
      moves.addAll(reach.get().moves());
      reach.get().calls().stream()
          .filter(seen::add)
          .forEach(called -> waiting.push(called.formula().value()));
    }
    return Optional.of(moves);
  }

  private static Optional<Reach> ofValue(Expression value, List<CalculatedMember> all) {
    List<Expression> operands = value.operands();
    List<Optional<Reach>> parts = new ArrayList<>();
    for (Expression operand : operands) {
      parts.add(
          operand.category().isScalar() || operand instanceof Constant
              ? ofValue(operand, all)
              : Optional.empty());
    }
    return switch (value.emptiness()) {
      case UNKNOWN ->
          value instanceof Constant constant && constant.value() == null ? NONE : Optional.empty();
      case ALL_OPERANDS -> union(parts);
      case ANY_OPERAND ->
          parts.stream()
              .flatMap(Optional::stream)
              .min(Comparator.comparingInt(part -> part.calls().size() + part.moves().size()));
      case FIRST_OPERAND -> parts.get(0);
      case BRANCHES -> union(parts.subList(1, parts.size()));
      case CELLS -> {
        parts.set(0, ofMembers(operands.get(0), all));
        yield union(parts);
      }
    };
  }

  private static Optional<Reach> ofMembers(Expression members, List<CalculatedMember> all) {
    if (members instanceof Constant constant) {
      return constant.value() instanceof Member member
          ? Optional.of(
              new Reach(
                  Set.of(member.hierarchy()),
                  member instanceof CalculatedMember calculated ? Set.of(calculated) : Set.of()))
          : NONE;
    }
    if (members.emptiness() == Emptiness.ALL_OPERANDS
        || members.emptiness() == Emptiness.BRANCHES) {
      return union(
          members.operands().stream()
              .skip(members.emptiness() == Emptiness.BRANCHES ? 1 : 0)
              .map(operand -> ofMembers(operand, all))
              .toList());
    }
    List<Hierarchy> hierarchies = members.hierarchies();
    Set<CalculatedMember> calls =
        all.stream()
            .filter(member -> hierarchies.contains(member.hierarchy()))
            .collect(Collectors.toSet());
    return hierarchies.isEmpty()
        ? Optional.empty()
        : Optional.of(new Reach(Set.copyOf(hierarchies), calls));
  }

  private static Optional<Reach> union(List<Optional<Reach>> parts) {
    Reach union = new Reach(new HashSet<>(), new HashSet<>());
    for (Optional<Reach> part : parts) {
      if (part.isEmpty()) {
        return Optional.empty();
      }
      union.moves.addAll(part.get().moves);
      union.calls.addAll(part.get().calls);
    }
    return Optional.of(union);
  }
}
