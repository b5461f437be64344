package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.LOGICAL;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TEXT;
import static org.quboid.mdx.function.Parameter.TUPLE;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.algebra.Comparison;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.eval.Values;

/** Comparisons, the logical operators, and the functions that choose by a condition. */
final class Logic {
  private Logic() {}

  static Family family() {
    Family family = new Family("Logic");
    for (Comparison comparison : Comparison.values()) {
      for (Parameter side : List.of(NUMBER, TEXT)) {
        family
            .infix(comparison == Comparison.NOT_EQUAL ? "<>" : comparison.symbol(), side, side)
            .help("Compares two values. It is false if either is empty.")
            .logical(arguments -> compare(arguments.value(0), comparison, arguments.value(1)));
      }
    }
    family
        .infix("AND", LOGICAL, LOGICAL)
        .help("Whether both hold.")
        .logical(arguments -> shortCircuit(arguments, false));
    family
        .infix("OR", LOGICAL, LOGICAL)
        .help("Whether at least one holds.")
        .logical(arguments -> shortCircuit(arguments, true));
    family
        .infix("XOR", LOGICAL, LOGICAL)
        .help("Whether exactly one holds.")
        .logical(arguments -> arguments.logical(0) != arguments.logical(1));
    family
        .form("NOT", Syntax.Prefix, LOGICAL)
        .help("Whether it does not hold.")
        .logical(arguments -> !arguments.logical(0));
    for (Parameter part : List.of(TUPLE, LEVEL)) {
      family
          .infix("IS", part, part)
          .help("Whether two members, tuples or levels are the same.")
          .logical(arguments -> Objects.equals(arguments.value(0), arguments.value(1)));
    }
    family
        .form("IS NULL", Syntax.Postfix, TUPLE)
        .help("Whether a member does not exist.")
        .logical(arguments -> arguments.value(0) == null);
    for (Family.Draft test :
        List.of(
            family.function("IsEmpty", VALUE), family.form("IS EMPTY", Syntax.Postfix, VALUE))) {
      test.help("Whether a value is empty.").logical(arguments -> arguments.value(0) == null);
    }
    family
        .function("CoalesceEmpty", VALUE, VALUE.repeated())
        .help("The first value that is not empty.")
        .emptyWith(Emptiness.ALL_OPERANDS)
        .yields(Category.VALUE, Logic::coalesce);
    family
        .property("Value", TUPLE)
        .help("The value of the cell at a member or tuple.")
        .emptyWith(Emptiness.CELLS)
        .yields(Category.VALUE, Conversions::cell);
    for (Parameter branch : List.of(VALUE, MEMBER, TUPLE, SET)) {
      family
          .function("IIf", LOGICAL, branch, branch)
          .help("The second argument if the first holds, else the third.")
          .hierarchies(HierarchyRule.BRANCHES)
          .emptyWith(Emptiness.BRANCHES)
          .yields(branch.category(), Logic::choose);
    }
    return family;
  }

  private static boolean compare(
      @Nullable Object left, Comparison comparison, @Nullable Object right) {
    if (left == null || right == null) {
      return false;
    }
    if (left instanceof Number first && right instanceof Number second) {
      return !Double.isNaN(first.doubleValue())
          && !Double.isNaN(second.doubleValue())
          && comparison.holds(Numbers.compare(first, second));
    }
    if (left.getClass() != right.getClass()) {
      throw QuboidException.invalid(
          "There is no comparing "
              + Values.describe(left)
              + " with "
              + Values.describe(right)
              + ".");
    }
    return comparison.holds(left.toString().compareTo(right.toString()));
  }

  /** A guess settles nothing, so the cells of the other operand are gathered in the same pass. */
  private static boolean shortCircuit(Arguments arguments, boolean decisive) {
    long mark = arguments.run().guesses();
    boolean settled = arguments.logical(0) == decisive && arguments.run().guesses() == mark;
    return settled ? decisive : arguments.logical(1);
  }

  private static @Nullable Object coalesce(Arguments arguments) {
    Object value = null;
    for (int index = 0; value == null && index < arguments.size(); index++) {
      value = arguments.value(index);
    }
    return value;
  }

  private static @Nullable Object choose(Arguments arguments) {
    Run run = arguments.run();
    long mark = run.guesses();
    boolean holds = arguments.logical(0);
    if (run.guesses() == mark) {
      return arguments.value(holds ? 1 : 2);
    }
    // Either branch may be the one, so gather the cells of both.
    for (int branch = 1; branch <= 2; branch++) {
      try {
        Object unused = arguments.value(branch);
      } catch (QuboidException failure) {
        run.rethrowUnlessGuessed(failure, mark);
      }
    }
    return null;
  }
}
