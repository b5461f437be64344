package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TEXT;
import static org.quboid.mdx.function.Parameter.TUPLE;

import java.util.List;
import java.util.Set;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Cube;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Evaluator;
import org.quboid.mdx.eval.NonEmpty;
import org.quboid.mdx.eval.Occupied;
import org.quboid.mdx.sets.Overlap;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;

/** The functions that keep the tuples which exist: with other members, or in the observations. */
final class Existence {
  private Existence() {}

  static Family family() {
    Family family = new Family("Sets");
    family
        .function("Exists", SET, SET)
        .help(
            "The tuples of the first set that overlap one of the second in every dimension that both have.")
        .set(Existence::exists);
    family
        .function("Exists", SET, SET.optional(), TEXT)
        .help(
            "The tuples of the first set that have an observation with one of the second. The text names the cube.")
        .set(Existence::inCube);
    family
        .function("CachedExists", SET, TUPLE, TEXT)
        .help("The tuples of a set that overlap a tuple. The text is ignored.")
        .set(
            arguments ->
                Overlap.narrow(
                    arguments.set(0),
                    TupleSet.of(arguments.tuple(1).stream().toList()),
                    arguments.run().context()));
    family
        .form("EXISTING", Syntax.Prefix, SET)
        .help("The tuples of a set that overlap the current members.")
        .set(arguments -> arguments.evaluator().existing(arguments.set(0)));
    family
        .function("NonEmpty", SET, SET.optional())
        .help(
            "The tuples of the first set whose cell is not empty, with at least one tuple of the second.")
        .set(arguments -> occupied(arguments, arguments.evaluator()));
    family
        .function("NonEmptyCrossJoin", SET, SET.optional().repeated())
        .help("The combinations of the tuples of the sets that have an observation.")
        .hierarchies(HierarchyRule.JOINED)
        .set(arguments -> Occupied.in(Product.of(arguments.sets()), testing(arguments)));
    return family;
  }

  private static TupleSet exists(Arguments arguments) {
    return Overlap.narrow(arguments.set(0), arguments.set(1), arguments.run().context());
  }

  private static TupleSet inCube(Arguments arguments) {
    String name = arguments.text(2);
    Cube cube = arguments.run().cube();
    if (name == null || name.isEmpty()) {
      return arguments.has(1) ? exists(arguments) : arguments.set(0);
    }
    if (!name.equalsIgnoreCase(cube.name())) {
      throw QuboidException.invalid(
          "The only measure group is \"" + cube.name() + "\", not \"" + name + "\".");
    }
    return occupied(arguments, counting(arguments));
  }

  private static Evaluator counting(Arguments arguments) {
    return arguments.evaluator().with(List.of(arguments.run().cube().observations()));
  }

  private static TupleSet occupied(Arguments arguments, Evaluator evaluator) {
    long mark = arguments.run().guesses();
    TupleSet set = arguments.set(0);
    TupleSet others = arguments.has(1) ? arguments.set(1) : null;
    if (arguments.run().guesses() != mark) {
      return TupleSet.empty();
    }
    return others == null ? Occupied.in(set, evaluator) : Occupied.in(set, others, evaluator);
  }

  /** A current measure whose formula names no stored one is tested itself, as in Mondrian. */
  private static Evaluator testing(Arguments arguments) {
    Evaluator evaluator = arguments.evaluator();
    Member measure = evaluator.current(arguments.run().cube().observations().hierarchy());
    return NonEmpty.storedMeasures(Set.of(measure)).isEmpty() ? evaluator : counting(arguments);
  }
}
