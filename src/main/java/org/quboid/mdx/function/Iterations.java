package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TEXT;
import static org.quboid.mdx.function.Parameter.TUPLE;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Iteration;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.sets.Concatenation;
import org.quboid.mdx.sets.TupleSet;

/** The functions that go through a set, and those that say where they have got to. */
final class Iterations {
  private Iterations() {}

  static Family family() {
    Family family = new Family("Sets");
    for (Parameter part : List.of(SET, TUPLE)) {
      family
          .function("Generate", SET, part, SetAlgebra.ALL)
          .help(
              "What the second argument is at each tuple of the first; each tuple once, unless ALL is given.")
          .hierarchies(HierarchyRule.REST)
          .set(Iterations::generate);
    }
    family
        .function("Generate", SET, VALUE, TEXT.optional())
        .help("The texts of a value at each tuple of a set, joined by another text.")
        .text(Iterations::join);
    family
        .infix("AS", SET, TEXT)
        .help("Gives a set a name for the rest of the query.")
        .set(arguments -> arguments.set(0));
    family
        .property("Current", SET)
        .help("The tuple of a named set that a function going through it has reached.")
        .yields(
            Category.TUPLE, arguments -> iteration(arguments).map(Iteration::tuple).orElse(null));
    family
        .property("CurrentOrdinal", SET)
        .help("The position of that tuple in the named set, counted from 0.")
        .number(arguments -> iteration(arguments).map(Iteration::position).orElse(0));
    return family;
  }

  private static TupleSet generate(Arguments arguments) {
    List<TupleSet> parts = new ArrayList<>();
    for (Object part : arguments.valuesAt(arguments.set(0).tuples(), 1)) {
      if (part instanceof List<?> tuple) {
        parts.add(TupleSet.of(List.of(tuple.stream().map(Member.class::cast).toList())));
      } else if (part instanceof TupleSet set) {
        parts.add(set);
      }
    }
    return SetAlgebra.distinctUnlessAll(Concatenation.of(parts), arguments);
  }

  private static String join(Arguments arguments) {
    StringJoiner joined =
        new StringJoiner(
            Objects.requireNonNullElse(arguments.has(2) ? arguments.text(2) : null, ""));
    for (Object value : arguments.valuesAt(arguments.set(0).tuples(), 1)) {
      joined.add(value == null ? "" : Values.toText(value));
      Texts.requireLength(joined.length());
    }
    return joined.toString();
  }

  /**
   * A calculated member knows nothing of the function that asks for it, but stands at the same
   * tuple.
   */
  private static Optional<Iteration> iteration(Arguments arguments) {
    String name =
        arguments
            .expression(0)
            .setName()
            .orElseThrow(
                () ->
                    QuboidException.invalid(
                        "Only a set that has a name, by WITH SET or AS, has a current tuple."));
    return arguments
        .evaluator()
        .iterationOf(name)
        .or(
            () -> {
              TupleSet set = arguments.set(0);
              List<List<Member>> tuples = set.tuples();
              int position =
                  Math.max(
                      0,
                      tuples.indexOf(
                          set.hierarchies().stream().map(arguments.evaluator()::current).toList()));
              return Relatives.at(tuples, position)
                  .map(tuple -> new Iteration(name, tuple, position, null));
            });
  }
}
