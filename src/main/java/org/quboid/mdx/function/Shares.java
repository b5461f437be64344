package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.sets.TupleSet;

/** The functions that take tuples in the order of their values until these add up to enough. */
final class Shares {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private record Valued(List<Member> tuple, @Nullable Number value) {}

  private Shares() {}

  static Family family() {
    Family family = new Family("Sets");
    for (boolean top : List.of(true, false)) {
      String end = top ? "Top" : "Bottom";
      String which = "The fewest tuples with the " + (top ? "largest" : "smallest") + " values";
      family
          .function(end + "Sum", SET, NUMBER, NUMBER.optional())
          .help(which + " that add up to a number.")
          .set(arguments -> toSum(arguments, top));
      family
          .function(end + "Percent", SET, NUMBER, NUMBER.optional())
          .help(which + " that make up a percentage of the total.")
          .set(arguments -> toPercent(arguments, top));
    }
    return family;
  }

  private static TupleSet toSum(Arguments arguments, boolean top) {
    Number target = target(arguments);
    return until(ranked(arguments, top), sum -> Numbers.compare(sum, target) >= 0);
  }

  private static TupleSet toPercent(Arguments arguments, boolean top) {
    Number percent = target(arguments);
    if (Numbers.compare(percent, 0) < 0) {
      throw QuboidException.invalid(
          "A percentage is 0 or more, not " + Numbers.toText(percent) + ".");
    }
    List<Valued> ranked = ranked(arguments, top);
    Number total =
        ranked.stream().map(Valued::value).filter(Objects::nonNull).reduce(0, Numbers::add);
    if (Numbers.compare(total, 0) == 0) {
      return until(ranked, sum -> Numbers.compare(percent, 0) == 0);
    }
    Number share = Numbers.divide(percent, HUNDRED);
    return until(ranked, sum -> Numbers.compare(Numbers.divide(sum, total), share) >= 0);
  }

  private static Number target(Arguments arguments) {
    return Objects.requireNonNullElse(arguments.number(1), 0);
  }

  private static List<Valued> ranked(Arguments arguments, boolean top) {
    List<List<Member>> tuples = arguments.set(0).tuples();
    List<@Nullable Object> values = arguments.valuesAt(tuples, 2);
    List<Valued> valued =
        IntStream.range(0, tuples.size())
            .mapToObj(index -> new Valued(tuples.get(index), Values.number(values.get(index))))
            .toList();
    return Sorting.sorted(valued, values, top);
  }

  private static TupleSet until(List<Valued> ranked, Predicate<Number> isEnough) {
    List<List<Member>> taken = new ArrayList<>();
    Number sum = 0;
    for (Valued next : ranked) {
      if (isEnough.test(sum)) {
        break;
      }
      taken.add(next.tuple());
      sum = next.value() == null ? sum : Numbers.add(sum, next.value());
    }
    return TupleSet.of(taken);
  }
}
