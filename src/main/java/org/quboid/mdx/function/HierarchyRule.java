package org.quboid.mdx.function;

import java.util.List;
import org.quboid.cube.Hierarchy;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.sets.Tuples;

/** How the hierarchies of a function's result follow from those of its operands. */
public enum HierarchyRule {
  /** Those of the first operand. */
  FIRST,
  /** One of those of the first operand. */
  ONE_OF_FIRST,
  /** Those of every operand, which must agree. */
  SAME,
  /** Those of all operands, one after another. */
  JOINED,
  /** Those of the operands after the first, if they agree. */
  BRANCHES;

  List<Hierarchy> apply(List<Expression> operands) {
    List<List<Hierarchy>> each = operands.stream().map(Expression::hierarchies).toList();
    List<List<Hierarchy>> known =
        each.stream().filter(hierarchies -> !hierarchies.isEmpty()).toList();
    if (known.isEmpty()) {
      return List.of();
    }
    return switch (this) {
      case FIRST -> each.get(0);
      case ONE_OF_FIRST -> each.get(0).size() == 1 ? each.get(0) : List.of();
      case SAME -> {
        known.forEach(other -> Tuples.requireSame(known.get(0), other));
        yield known.get(0);
      }
      case JOINED -> {
        List<Hierarchy> all = known.stream().flatMap(List::stream).toList();
        Tuples.requireDistinct(all);
        yield known.size() == each.size() ? all : List.of();
      }
      case BRANCHES -> each.stream().skip(1).distinct().count() == 1 ? each.get(1) : List.of();
    };
  }
}
