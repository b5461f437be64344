package org.quboid.mdx.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Place;
import org.quboid.mdx.sets.TupleSet;

/**
 * An expression whose names are looked up and whose type is known. It serves one run of a query.
 */
public interface Expression {
  Category category();

  /** Returns the hierarchies of a set, tuple, member or level; none if only evaluation can tell. */
  List<Hierarchy> hierarchies();

  Place place();

  /**
   * Returns a Number, String or Boolean; a Member, a List of members or a TupleSet; or a Level,
   * Hierarchy or Dimension. Null is the empty value, and the member or tuple that does not exist.
   */
  @Nullable Object evaluate(Evaluator evaluator);

  default List<Expression> operands() {
    return List.of();
  }

  /** Returns how many expressions deep it is. */
  default int height() {
    return 1;
  }

  default Emptiness emptiness() {
    return Emptiness.UNKNOWN;
  }

  /** Returns the set, if the expression is the aggregate of a set and nothing else. */
  default Optional<Expression> aggregatedSet() {
    return Optional.empty();
  }

  /**
   * Returns the same call on another set, if it only reorders or drops the tuples of its first
   * operand, each without regard to the others.
   */
  default Optional<Function<TupleSet, Expression>> rearrangement() {
    return Optional.empty();
  }

  /** Returns the name of the set, if the expression is a named set or has an alias. */
  default Optional<String> setName() {
    return Optional.empty();
  }

  default TupleSet evaluateSet(Evaluator evaluator) {
    return evaluate(evaluator) instanceof TupleSet set ? set : TupleSet.empty();
  }

  /** Whether it yields whole numbers, which do not take the format of a measure. */
  default boolean isWhole() {
    return false;
  }
}
