package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Occupied;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.sets.Derived;
import org.quboid.mdx.sets.MemberTree;
import org.quboid.mdx.sets.TupleSet;

/** The functions that order a set, or take a part of it by position. */
final class Sorting {
  private Sorting() {}

  static Family family() {
    Family family = new Family("Sets");
    family
        .function("Hierarchize", SET, Parameter.flag("PRE", "POST"))
        .help(
            "A set in the order of its hierarchies: each member before its children, or after them with POST.")
        .set(
            arguments ->
                hierarchize(
                    arguments.set(0), arguments.flag(1, "PRE").equals("POST"), arguments.run()));
    family
        .function(
            "Order", SET, VALUE, VALUE.or("ASC", "DESC", "BASC", "BDESC").optional().repeated())
        .help(
            "A set sorted by one value or several. ASC and DESC keep children under their parents; BASC and BDESC do not.")
        .set(Sorting::order);
    family
        .function("TopCount", SET, NUMBER, NUMBER.optional())
        .help("The tuples with the largest values, largest first; with no value, the first tuples.")
        .set(
            arguments ->
                arguments.has(2)
                    ? extremes(arguments, true)
                    : head(arguments.set(0), arguments.integer(1)));
    family
        .function("BottomCount", SET, NUMBER, NUMBER.optional())
        .help(
            "The tuples with the smallest values, empty ones first; with no value, the last tuples.")
        .set(
            arguments ->
                arguments.has(2)
                    ? extremes(arguments, false)
                    : tail(arguments.set(0), arguments.integer(1)));
    family
        .function("Head", SET, NUMBER.optional())
        .help("The first tuples of a set; one, if no number is given.")
        .set(arguments -> head(arguments.set(0), arguments.has(1) ? arguments.integer(1) : 1));
    family
        .function("Tail", SET, NUMBER.optional())
        .help("The last tuples of a set; one, if no number is given.")
        .set(arguments -> tail(arguments.set(0), arguments.has(1) ? arguments.integer(1) : 1));
    family
        .function("Subset", SET, NUMBER, NUMBER.optional())
        .help(
            "A number of tuples from a position on, counted from 0; all of them, if no number is given.")
        .set(Sorting::subset);
    return family;
  }

  static TupleSet hierarchize(TupleSet set, boolean parentsLast, Run run) {
    return new Derived(
        set,
        new MemberTree(run.locale(), run.context(), parentsLast, (prefix, siblings) -> siblings)
            ::sort);
  }

  /** Each sort keeps the order of equals, so the last key goes first. */
  private static TupleSet order(Arguments arguments) {
    List<List<Member>> tuples = arguments.set(0).tuples();
    String direction = null;
    for (int index = arguments.size() - 1; index > 0; index--) {
      if (arguments.expression(index).category() == Category.FLAG) {
        if (direction != null) {
          throw QuboidException.invalid("Order takes one direction after each value.");
        }
        direction = arguments.flag(index, "");
      } else if (arguments.has(index)) {
        tuples = order(tuples, arguments, index, Objects.requireNonNullElse(direction, "ASC"));
        direction = null;
      }
    }
    return TupleSet.of(tuples);
  }

  private static List<List<Member>> order(
      List<List<Member>> tuples, Arguments arguments, int key, String direction) {
    boolean descending = direction.endsWith("DESC");
    if (direction.startsWith("B")) {
      return sorted(tuples, arguments.valuesAt(tuples, key), descending);
    }
    // Among tuples, Mondrian's DESC turns the order of ties around too.
    boolean reversed = descending && TupleSet.of(tuples).hierarchies().size() > 1;
    MemberTree.SiblingOrder byValue =
        (prefix, siblings) -> {
          List<List<Member>> cells =
              siblings.stream()
                  .map(member -> Stream.concat(prefix.stream(), Stream.of(member)).toList())
                  .toList();
          List<Member> ordered =
              new ArrayList<>(
                  sorted(siblings, arguments.valuesAt(cells, key), descending && !reversed));
          if (reversed) {
            Collections.reverse(ordered);
          }
          return ordered;
        };
    return new MemberTree(arguments.locale(), arguments.run().context(), false, byValue)
        .sort(tuples);
  }

  private static TupleSet extremes(Arguments arguments, boolean largest) {
    long mark = arguments.run().guesses();
    TupleSet set = arguments.set(0);
    int count = arguments.integer(1);
    if (largest && arguments.mayNarrow(set)) {
      List<List<Member>> some =
          Occupied.candidates(set, List.of(arguments.expression(2)), arguments.evaluator())
              .tuples();
      List<@Nullable Object> values = arguments.valuesAt(some, 2);
      // Empty values come last, so they only matter where the others are too few.
      if (arguments.run().guesses() != mark
          || values.stream().filter(Objects::nonNull).count() >= count) {
        return head(TupleSet.of(sorted(some, values, true)), count);
      }
    }
    List<List<Member>> tuples = set.tuples();
    return head(TupleSet.of(sorted(tuples, arguments.valuesAt(tuples, 2), largest)), count);
  }

  /** Items with equal keys keep their order. */
  static <T> List<T> sorted(List<T> items, List<@Nullable Object> keys, boolean descending) {
    Comparator<Integer> ascending =
        (left, right) -> Values.compare(keys.get(left), keys.get(right));
    return IntStream.range(0, items.size())
        .boxed()
        .sorted(descending ? ascending.reversed() : ascending)
        .map(items::get)
        .toList();
  }

  private static TupleSet subset(Arguments arguments) {
    TupleSet set = arguments.set(0);
    int start = arguments.integer(1);
    long count = arguments.has(2) ? Math.max(0, arguments.integer(2)) : Long.MAX_VALUE;
    return start < 0 ? TupleSet.empty() : set.page(start, count);
  }

  private static TupleSet head(TupleSet set, int count) {
    return set.page(0, Math.max(0, count));
  }

  private static TupleSet tail(TupleSet set, int count) {
    int most = Math.max(0, count);
    return set.page(Math.max(0, set.count() - most), most);
  }
}
