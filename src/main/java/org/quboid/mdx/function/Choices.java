package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.DIMENSION;
import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.LOGICAL;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TUPLE;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.algebra.Comparison;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;

/** The functions that yield one of their arguments. */
final class Choices {
  private Choices() {}

  static Family family() {
    Family family = new Family("Logic");
    family
        .function("CoalesceEmpty", VALUE.repeated())
        .help("The first value that is not empty.")
        .emptyWith(Emptiness.ALL_OPERANDS)
        .yields(Category.VALUE, Choices::coalesce);
    family
        .function("NullValue")
        .help("The empty value.")
        .emptyWith(Emptiness.ALL_OPERANDS)
        .yields(Category.VALUE, arguments -> null);
    family
        .property("Value", TUPLE)
        .help("The value of the cell at a member or tuple.")
        .emptyWith(Emptiness.CELLS)
        .yields(Category.VALUE, Conversions::cell);
    family
        .function("ValidMeasure", TUPLE)
        .help(
            "The value of the cell at a tuple, above the levels that its measure's own cube lacks.")
        .yields(
            Category.VALUE,
            arguments ->
                arguments
                    .tuple(0)
                    .map(
                        tuple ->
                            arguments
                                .evaluator()
                                .with(tuple, arguments.expression(0))
                                .whereMeasureApplies()
                                .cell())
                    .orElse(null));
    for (Parameter branch : List.of(VALUE, MEMBER, TUPLE, SET, LEVEL, HIERARCHY, DIMENSION)) {
      family
          .function("IIf", LOGICAL, branch, branch)
          .help("The second argument if the first holds, else the third.")
          .hierarchies(HierarchyRule.BRANCHES)
          .emptyWith(Emptiness.BRANCHES)
          .yields(branch.category(), Choices::byCondition);
    }
    for (Parameter branch : List.of(VALUE, MEMBER, TUPLE, SET)) {
      family
          .form("_CaseTest", Syntax.Case, LOGICAL, branch, branch.optional())
          .shape(count -> shape(0, LOGICAL, branch, count))
          .help("What follows the first WHEN that holds, else what follows ELSE.")
          .hierarchies(HierarchyRule.ANY)
          .emptyWith(Emptiness.BRANCHES)
          .yields(branch.category(), Choices::byCondition);
      for (Parameter subject : List.of(VALUE, TUPLE, LEVEL)) {
        family
            .form("_CaseMatch", Syntax.Case, subject, subject, branch, branch.optional())
            .shape(count -> shape(1, subject, branch, count))
            .help("What follows the first WHEN that equals the subject, else what follows ELSE.")
            .hierarchies(HierarchyRule.ANY)
            .emptyWith(Emptiness.BRANCHES)
            .yields(branch.category(), Choices::byMatch);
      }
    }
    return family;
  }

  /** After the subjects, tests and branches take turns. The last operand is always a branch. */
  private static List<Parameter> shape(int subjects, Parameter test, Parameter branch, int count) {
    return IntStream.range(0, count)
        .mapToObj(index -> index < subjects || isTest(index, subjects, count) ? test : branch)
        .toList();
  }

  private static boolean isTest(int index, int subjects, int count) {
    return (index - subjects) % 2 == 0 && index < count - 1;
  }

  private static @Nullable Object coalesce(Arguments arguments) {
    Object value = null;
    for (int index = 0; value == null && index < arguments.size(); index++) {
      value = arguments.value(index);
    }
    return value;
  }

  private static @Nullable Object byCondition(Arguments arguments) {
    return choose(arguments, 0, arguments.run().guesses(), arguments::logical);
  }

  private static @Nullable Object byMatch(Arguments arguments) {
    long mark = arguments.run().guesses();
    Object subject = arguments.value(0);
    boolean values = arguments.expression(0).category().isScalar();
    return choose(
        arguments,
        1,
        mark,
        index ->
            values
                ? Logic.compare(
                    subject, Comparison.EQUAL, arguments.value(index), arguments.locale())
                : Logic.same(subject, arguments.value(index)));
  }

  private static @Nullable Object choose(
      Arguments arguments, int subjects, long mark, IntPredicate holds) {
    int index = subjects;
    for (; isTest(index, subjects, arguments.size()); index += 2) {
      boolean chosen = holds.test(index);
      if (arguments.run().guesses() != mark) {
        gather(arguments, index + 1, mark);
        return null;
      }
      if (chosen) {
        return arguments.value(index + 1);
      }
    }
    return index < arguments.size() ? arguments.value(index) : null;
  }

  /** After a guess any of the remaining operands may matter, so gather the cells of all. */
  private static void gather(Arguments arguments, int from, long mark) {
    for (int index = from; index < arguments.size(); index++) {
      try {
        Object unused = arguments.value(index);
      } catch (QuboidException failure) {
        arguments.run().rethrowUnlessGuessed(failure, mark);
      }
    }
  }
}
