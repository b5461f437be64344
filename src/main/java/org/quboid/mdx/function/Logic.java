package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.DATE;
import static org.quboid.mdx.function.Parameter.DIMENSION;
import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.LOGICAL;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;
import static org.quboid.mdx.function.Parameter.TUPLE;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.algebra.Comparison;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.format.Quotients;
import org.quboid.mdx.sets.VisualTotal;

/** Comparisons and the logical operators. */
final class Logic {
  private Logic() {}

  static Family family() {
    Family family = new Family("Logic");
    for (Comparison comparison : Comparison.values()) {
      boolean equality = comparison == Comparison.EQUAL || comparison == Comparison.NOT_EQUAL;
      for (Parameter side :
          equality ? List.of(NUMBER, TEXT, DATE, LOGICAL) : List.of(NUMBER, TEXT, DATE)) {
        family
            .infix(comparison == Comparison.NOT_EQUAL ? "<>" : comparison.symbol(), side, side)
            .help("Compares two values. It is false if either is empty.")
            .logical(arguments -> compare(arguments, comparison));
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
    for (Parameter part : List.of(TUPLE, LEVEL, HIERARCHY, DIMENSION)) {
      family
          .infix("IS", part, part)
          .help("Whether two members, tuples, levels, hierarchies or dimensions are the same.")
          .logical(arguments -> same(arguments.value(0), arguments.value(1)));
    }
    for (Parameter part : List.of(TUPLE, LEVEL)) {
      family
          .form("IS NULL", Syntax.Postfix, part)
          .help("Whether a member, tuple or level does not exist.")
          .logical(arguments -> arguments.value(0) == null);
    }
    return family;
  }

  /** The order of a tuple's members does not matter. */
  static boolean same(@Nullable Object left, @Nullable Object right) {
    if (left instanceof List<?> first && right instanceof List<?> second) {
      return members(first).equals(members(second));
    }
    return Objects.equals(left, right);
  }

  private static Set<Member> members(List<?> tuple) {
    return tuple.stream()
        .map(member -> VisualTotal.plain((Member) member))
        .collect(Collectors.toSet());
  }

  private static boolean compare(Arguments arguments, Comparison comparison) {
    Object left = arguments.value(0);
    Object right = arguments.value(1);
    if (Captions.isNoDate(arguments, 0, left, right)
        || Captions.isNoDate(arguments, 1, right, left)) {
      return false;
    }
    return Captions.areAmong(arguments)
        ? compare(
            Captions.comparable(left, right),
            comparison,
            Captions.comparable(right, left),
            arguments.locale())
        : compare(left, comparison, right, arguments.locale());
  }

  static boolean compare(
      @Nullable Object left, Comparison comparison, @Nullable Object right, Locale locale) {
    if (left == null || right == null) {
      return false;
    }
    if (left instanceof Number first && right instanceof Number second) {
      return !Double.isNaN(first.doubleValue())
          && !Double.isNaN(second.doubleValue())
          && comparison.holds(Numbers.compare(Quotients.settled(first), Quotients.settled(second)));
    }
    if (left instanceof LocalDateTime || right instanceof LocalDateTime) {
      return comparison.holds(Values.toDate(left, locale).compareTo(Values.toDate(right, locale)));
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
}
