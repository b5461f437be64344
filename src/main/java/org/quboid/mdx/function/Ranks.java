package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TUPLE;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.VisualTotal;

/** The functions that find a tuple in a set. Cell after cell asks, so the set is indexed once. */
final class Ranks {
  private Ranks() {}

  static Family family() {
    Family family = new Family("Statistics");
    family
        .function("Rank", TUPLE, SET)
        .help("The position of a tuple in a set, from 1; 0 if it is not there.")
        .whole()
        .number(Ranks::position);
    family
        .function("Rank", TUPLE, SET, NUMBER)
        .help(
            "1 more than the number of a set's tuples with a greater value. Empty values come last.")
        .whole()
        .number(Ranks::byValue);
    family
        .infix("IN", TUPLE, SET)
        .help("Whether a set has a member or a tuple.")
        .logical(arguments -> Objects.requireNonNullElse(position(arguments), 0) > 0);
    return family;
  }

  private static @Nullable Integer position(Arguments arguments) {
    Optional<List<Member>> tuple = arguments.tuple(0);
    Map<Set<Member>, Integer> positions = shared(arguments, Ranks::positions);
    return tuple
        .map(members -> positions.getOrDefault(Set.copyOf(VisualTotal.plain(members)), 0))
        .orElse(null);
  }

  private static Map<Set<Member>, Integer> positions(List<List<Member>> tuples) {
    Map<Set<Member>, Integer> positions = new HashMap<>();
    for (int index = 0; index < tuples.size(); index++) {
      positions.putIfAbsent(Set.copyOf(VisualTotal.plain(tuples.get(index))), index + 1);
    }
    return positions;
  }

  private static @Nullable Integer byValue(Arguments arguments) {
    List<Member> tuple = arguments.tuple(0).orElse(null);
    if (tuple == null) {
      return null;
    }
    List<Number> descending =
        shared(
            arguments,
            tuples ->
                Aggregates.numbers(arguments.valuesAt(tuples, 2)).stream()
                    .sorted(Collections.<Number>reverseOrder(Values::compare))
                    .toList());
    Number value = Values.number(arguments.valuesAt(List.of(tuple), 2).get(0));
    int low = 0;
    int high = descending.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Values.compare(descending.get(middle), value) > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low + 1;
  }

  /**
   * Indexes the set once for all the cells that would get the same index. What is evaluated at each
   * of the set's tuples cannot depend on where its hierarchies stand outside, but the set itself
   * can, as siblings do: then its tuples are part of the key.
   */
  private static <T> T shared(Arguments arguments, Function<List<List<Member>>, T> index) {
    Expression whole = arguments.expression(1);
    Expression source = source(whole);
    Run run = arguments.run();
    long reads = run.contextReads();
    TupleSet set = source.evaluateSet(arguments.evaluator());
    Object tuples = run.contextReads() == reads ? "the same everywhere" : set.tuples();
    boolean plain = source.equals(whole);
    boolean readsCells = !plain || arguments.has(2);
    List<Hierarchy> ignored =
        run.cube().hierarchies().stream()
            .filter(hierarchy -> !readsCells || set.hierarchies().contains(hierarchy))
            .toList();
    // The last operand tells one call from another.
    Object key = List.of(Ranks.class, whole, arguments.expression(arguments.size() - 1), tuples);
    return arguments
        .evaluator()
        .remembered(key, ignored, () -> index.apply((plain ? set : arguments.set(1)).tuples()));
  }

  /** Looks through the functions whose other arguments are constant or evaluated at each tuple. */
  private static Expression source(Expression set) {
    if (!(set instanceof Call call)) {
      return set;
    }
    List<Expression> operands = call.operands();
    boolean atEachTuple =
        switch (Library.fold(call.name())) {
          case "FILTER" -> true;
          // Unless it breaks the hierarchy, Order also evaluates at parts of tuples.
          case "ORDER" ->
              set.hierarchies().size() == 1
                  || (operands.size() == 3 && breaksHierarchy(operands.get(2)));
          case "TOPCOUNT", "BOTTOMCOUNT" -> operands.get(1) instanceof Constant;
          default -> false;
        };
    return atEachTuple ? source(operands.get(0)) : set;
  }

  private static boolean breaksHierarchy(Expression flag) {
    return flag instanceof Constant constant
        && ("BASC".equals(constant.value()) || "BDESC".equals(constant.value()));
  }
}
