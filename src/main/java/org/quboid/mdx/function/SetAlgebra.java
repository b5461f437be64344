package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.LOGICAL;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TUPLE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.sets.Concatenation;
import org.quboid.mdx.sets.Derived;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;

/** The functions that build tuples and sets from others. */
final class SetAlgebra {
  private static final Parameter ALL = Parameter.flag("ALL");
  private static final String CROSS = "Every combination of the tuples of the sets.";

  private SetAlgebra() {}

  static Family family() {
    Family family = new Family("Sets");
    family
        .form("{}", Syntax.Braces, SET.optional().repeated())
        .help("The set of these members, tuples and sets, in this order.")
        .hierarchies(HierarchyRule.SAME)
        .emptyWith(Emptiness.ALL_OPERANDS)
        .set(arguments -> Concatenation.of(arguments.sets()));
    family
        .form("()", Syntax.Parentheses, TUPLE.repeated())
        .help("The tuple of these members, each of another hierarchy.")
        .hierarchies(HierarchyRule.JOINED)
        .emptyWith(Emptiness.ALL_OPERANDS)
        .yields(Category.TUPLE, SetAlgebra::tuple);
    for (Family.Draft cross :
        List.of(
            family.function("CrossJoin", SET, SET.repeated()),
            family.infix("*", SET, SET),
            family.form("()", Syntax.Parentheses, SET.repeated()))) {
      cross
          .help(CROSS)
          .hierarchies(HierarchyRule.JOINED)
          .emptyWith(Emptiness.ALL_OPERANDS)
          .set(arguments -> Product.of(arguments.sets()));
    }
    for (Family.Draft union :
        List.of(family.function("Union", SET, SET, ALL), family.infix("+", SET, SET))) {
      union
          .help("The tuples of both sets; each once, unless ALL is given.")
          .hierarchies(HierarchyRule.SAME)
          .set(
              arguments ->
                  distinctUnlessAll(
                      Concatenation.of(List.of(arguments.set(0), arguments.set(1))), arguments));
    }
    for (Family.Draft except :
        List.of(family.function("Except", SET, SET, ALL), family.infix("-", SET, SET))) {
      except
          .help(
              "The tuples of the first set that the second lacks; each once, unless ALL is given.")
          .hierarchies(HierarchyRule.SAME)
          .set(
              arguments ->
                  distinctUnlessAll(keep(arguments.set(0), arguments.set(1), false), arguments));
    }
    family
        .function("Intersect", SET, SET, ALL)
        .help(
            "The tuples of the first set that the second has too; each once, unless ALL is given.")
        .hierarchies(HierarchyRule.SAME)
        .set(
            arguments ->
                distinctUnlessAll(keep(arguments.set(0), arguments.set(1), true), arguments));
    family
        .form("-", Syntax.Prefix, SET)
        .help("The other members on the levels of these members.")
        .set(SetAlgebra::complement);
    family
        .function("Distinct", SET)
        .help("Each tuple of a set once.")
        .set(arguments -> arguments.set(0).distinct());
    family
        .function("Filter", SET, LOGICAL)
        .help("The tuples at which a condition holds.")
        .set(SetAlgebra::filter);
    return family;
  }

  private static @Nullable List<Member> tuple(Arguments arguments) {
    List<Member> members = new ArrayList<>();
    boolean exists = true;
    for (int index = 0; index < arguments.size(); index++) {
      Optional<List<Member>> part = arguments.tuple(index);
      part.ifPresent(members::addAll);
      exists &= part.isPresent();
    }
    Tuples.requireDistinct(members.stream().map(Member::hierarchy).toList());
    return exists ? members : null;
  }

  private static TupleSet distinctUnlessAll(TupleSet set, Arguments arguments) {
    return arguments.has(2) ? set : set.distinct();
  }

  private static TupleSet keep(TupleSet set, TupleSet other, boolean shared) {
    Tuples.requireSame(set.hierarchies(), other.hierarchies());
    Set<List<Member>> others = new HashSet<>(other.tuples());
    return new Derived(
        set, tuples -> tuples.stream().filter(tuple -> others.contains(tuple) == shared).toList());
  }

  private static TupleSet complement(Arguments arguments) {
    TupleSet set = arguments.set(0);
    if (set.hierarchies().size() > 1) {
      throw QuboidException.unsupported(
          "The complement of a set of tuples is not supported yet. Use Except.");
    }
    List<Level> levels =
        set.tuples().stream().map(tuple -> tuple.get(0).level()).distinct().toList();
    return keep(MemberSets.ofLevels(levels, arguments.run()), set, false);
  }

  private static TupleSet filter(Arguments arguments) {
    List<List<Member>> tuples = arguments.set(0).tuples();
    List<@Nullable Object> verdicts = arguments.valuesAt(tuples, 1);
    return TupleSet.of(
        IntStream.range(0, tuples.size())
            .filter(index -> Values.logical(verdicts.get(index)))
            .mapToObj(tuples::get)
            .toList());
  }
}
