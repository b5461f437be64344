package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.DATE;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.mdx.cells.Slice;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Evaluator;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.sets.TupleSet;

/** The functions that make one value of a set. They skip empty values, and are empty if all are. */
final class Aggregates {
  static final String AGGREGATE = "Aggregate";

  private Aggregates() {}

  static Family family() {
    Family family = new Family("Aggregates");
    family
        .function(AGGREGATE, SET, NUMBER.optional())
        .help("The cell, or the given measure, over the observations of a set. Each counts once.")
        .emptyWith(Emptiness.CELLS)
        .yields(Category.VALUE, Aggregates::aggregate);
    overValues(family, "Sum", "The sum", Aggregates::sum);
    overValues(family, "Avg", "The mean", numbers -> Numbers.divide(sum(numbers), numbers.size()));
    overValues(
        family,
        "Min",
        "The least",
        numbers -> Collections.min(comparable(numbers), Numbers::compare));
    overValues(
        family,
        "Max",
        "The greatest",
        numbers -> Collections.max(comparable(numbers), Numbers::compare));
    for (Parameter kind : List.of(TEXT, DATE)) {
      extreme(family, "Min", kind, "The first", Values::compare);
      extreme(family, "Max", kind, "The last", Collections.reverseOrder(Values::compare));
    }
    family
        .function("Count", SET, Parameter.flag("INCLUDEEMPTY", "EXCLUDEEMPTY"))
        .help("How many tuples a set has; with EXCLUDEEMPTY, those whose cell is not empty.")
        .number(Aggregates::count);
    family.property("Count", SET).help("How many tuples a set has.").number(Aggregates::count);
    family
        .property("Count", Parameter.TUPLE)
        .help("How many members a tuple has.")
        .number(arguments -> arguments.tuple(0).map(List::size).orElse(0));
    family
        .function("DistinctCount", SET)
        .help("How many different tuples of a set have a cell that is not empty.")
        .number(arguments -> countCells(arguments, arguments.set(0).distinct().tuples()));
    return family;
  }

  private static void extreme(
      Family family, String name, Parameter kind, String help, Comparator<Object> order) {
    family
        .function(name, SET, kind)
        .help(help + " of the texts or dates at the tuples of a set.")
        .emptyWith(Emptiness.CELLS)
        .yields(
            kind.category(),
            arguments ->
                arguments.valuesAt(arguments.set(0).tuples(), 1).stream()
                    .filter(Objects::nonNull)
                    .min(order)
                    .orElse(null));
  }

  static void overValues(
      Family family, String name, String help, Function<List<Number>, Number> fold) {
    family
        .function(name, SET, NUMBER.optional())
        .help(help + " of a value, or of the cell, at each tuple of a set.")
        .emptyWith(Emptiness.CELLS)
        .number(arguments -> fold(arguments.valuesAt(arguments.set(0).tuples(), 1), fold));
  }

  static @Nullable Number fold(List<@Nullable Object> values, Function<List<Number>, Number> fold) {
    List<Number> numbers = numbers(values);
    return numbers.isEmpty() ? null : fold.apply(numbers);
  }

  static List<Number> numbers(List<@Nullable Object> values) {
    return values.stream().map(Values::number).filter(Objects::nonNull).toList();
  }

  /** NaN is neither the least nor the greatest, unless there is nothing else. */
  private static List<Number> comparable(List<Number> numbers) {
    List<Number> real =
        numbers.stream().filter(number -> !Double.isNaN(number.doubleValue())).toList();
    return real.isEmpty() ? numbers : real;
  }

  private static Number sum(List<Number> numbers) {
    return numbers.stream().reduce(Numbers::add).orElseThrow();
  }

  private static @Nullable Object aggregate(Arguments arguments) {
    TupleSet set = arguments.set(0);
    if (arguments.has(1) && !Conversions.isCell(arguments.expression(1))) {
      // A formula says nothing of how it aggregates, and MDX then adds its values.
      return fold(arguments.valuesAt(Slice.outermost(set.tuples()), 1), Aggregates::sum);
    }
    Evaluator inside = arguments.evaluator().over(set).orElse(null);
    if (inside == null) {
      return null;
    }
    return arguments.has(1) ? arguments.expression(1).evaluate(inside) : inside.cell();
  }

  private static long count(Arguments arguments) {
    TupleSet set = arguments.set(0);
    return arguments.hasFlag("EXCLUDEEMPTY") ? countCells(arguments, set.tuples()) : set.count();
  }

  private static long countCells(Arguments arguments, List<List<Member>> tuples) {
    return arguments.evaluator().atEach(tuples, Optional.empty()).stream()
        .filter(Objects::nonNull)
        .count();
  }
}
