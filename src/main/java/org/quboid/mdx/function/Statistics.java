package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Values;

/** The functions that describe how values are spread over a set. They skip empty values. */
final class Statistics {
  private Statistics() {}

  static Family family() {
    Family family = new Family("Statistics");
    Aggregates.overValues(family, "Median", "The median", numbers -> quartile(numbers, 2));
    Aggregates.overValues(family, "FirstQ", "The first quartile", numbers -> quartile(numbers, 1));
    Aggregates.overValues(family, "ThirdQ", "The third quartile", numbers -> quartile(numbers, 3));
    for (String name : List.of("Var", "Variance")) {
      Aggregates.overValues(family, name, "The sample variance", numbers -> variance(numbers, 1));
      Aggregates.overValues(
          family, name + "P", "The population variance", numbers -> variance(numbers, 0));
    }
    for (String name : List.of("Stdev", "Stddev")) {
      Aggregates.overValues(
          family,
          name,
          "The sample standard deviation",
          numbers -> Math.sqrt(variance(numbers, 1)));
      Aggregates.overValues(
          family,
          name + "P",
          "The population standard deviation",
          numbers -> Math.sqrt(variance(numbers, 0)));
    }
    family
        .function("Percentile", SET, NUMBER, NUMBER)
        .help(
            "The value at a percentage of the way from the least to the greatest of a set's values, interpolated.")
        .emptyWith(Emptiness.CELLS)
        .number(Statistics::percentile);
    return family;
  }

  /** Where the quarters end between two values, it is their mean. */
  private static Number quartile(List<Number> numbers, int quarters) {
    List<Number> sorted = sorted(numbers);
    int share = sorted.size() * quarters;
    Number above = sorted.get(share / 4);
    return share % 4 == 0
        ? Numbers.divide(Numbers.add(sorted.get(share / 4 - 1), above), 2)
        : above;
  }

  private static @Nullable Number percentile(Arguments arguments) {
    Number percent = Objects.requireNonNullElse(arguments.number(2), 0);
    return Aggregates.fold(
        arguments.valuesAt(arguments.set(0).tuples(), 1),
        numbers -> interpolate(sorted(numbers), percent));
  }

  private static Number interpolate(List<Number> sorted, Number percent) {
    int last = sorted.size() - 1;
    Number position = Numbers.divide(Arithmetic.product(percent, last), 100);
    int index = (int) Math.max(0, Math.min(last, position.doubleValue()));
    if (index == last || Numbers.compare(position, index) <= 0) {
      return sorted.get(index);
    }
    Number gap = Numbers.add(sorted.get(index + 1), Arithmetic.product(sorted.get(index), -1));
    return Numbers.add(sorted.get(index), Arithmetic.product(gap, Numbers.add(position, -index)));
  }

  private static List<Number> sorted(List<Number> numbers) {
    return numbers.stream().sorted(Values::compare).toList();
  }

  private static double variance(List<Number> numbers, int lostDegrees) {
    double[] values = numbers.stream().mapToDouble(Number::doubleValue).toArray();
    return Regression.coMoment(values, values) / (values.length - lostDegrees);
  }
}
