package org.quboid.mdx.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Named;

/** Tells the calculated measures whose value comes from the observations of their own cell. */
final class CellMeasures {
  private CellMeasures() {}

  /** Whether a measure's formula names a stored measure, and can read no other cell. */
  static boolean combines(CalculatedMember root) {
    Set<Member> seen = new HashSet<>(Set.of(root));
    Deque<Expression> waiting = new ArrayDeque<>(List.of(root.formula().value()));
    while (!waiting.isEmpty()) {
      Expression next = waiting.pop();
      if (next instanceof Constant constant) {
        if (constant.value() instanceof Member member && member.hierarchy().isMeasures()) {
          if (seen.add(member) && member instanceof CalculatedMember calculated) {
            waiting.push(calculated.formula().value());
          }
        } else if (constant.value() instanceof Named) {
          return false;
        }
      } else if (mayLeaveTheCell(next)) {
        return false;
      }
      waiting.addAll(next.operands());
    }
    return seen.stream().anyMatch(Measure.class::isInstance);
  }

  private static boolean mayLeaveTheCell(Expression call) {
    if (!call.category().isScalar()) {
      return call.emptiness() != Emptiness.ALL_OPERANDS && call.emptiness() != Emptiness.BRANCHES;
    }
    // This is the shape of StrToValue, whose text may name any cell.
    return call.category() == Category.VALUE
        && call.emptiness() == Emptiness.UNKNOWN
        && call.operands().size() == 1;
  }
}
