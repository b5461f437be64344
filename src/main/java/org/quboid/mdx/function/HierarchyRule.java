package org.quboid.mdx.function;

import java.util.List;
import java.util.stream.Stream;
import org.quboid.cube.Hierarchy;
import org.quboid.mdx.eval.Category;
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
  BRANCHES,
  /** Those of the operands that are of the result's category, if they agree. */
  ANY,
  /** Those of the operands after the first, one after another. */
  REST;

  List<Hierarchy> apply(List<Expression> operands, Category result) {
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
      case BRANCHES -> agreed(each.stream().skip(1));
      case ANY ->
          agreed(
              operands.stream()
                  .filter(operand -> operand.category() == result)
                  .map(Expression::hierarchies));
      case REST -> each.stream().skip(1).flatMap(List::stream).toList();
    };
  }

  private static List<Hierarchy> agreed(Stream<List<Hierarchy>> each) {
    List<List<Hierarchy>> distinct = each.distinct().toList();
    return distinct.size() == 1 ? distinct.get(0) : List.of();
  }
}
