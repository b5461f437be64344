package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.LOGICAL;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TUPLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Occupied;
import org.quboid.mdx.sets.Concatenation;
import org.quboid.mdx.sets.Derived;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.VisualTotal;

/** The functions that build tuples and sets from others. */
final class SetAlgebra {
  static final Parameter ALL = Parameter.flag("ALL");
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
        List.of(
            family.function("Union", SET, SET, SET.or("ALL", "DISTINCT").optional().repeated()),
            family.infix("+", SET, SET))) {
      union
          .help("The tuples of the sets; each once, unless ALL is given.")
          .hierarchies(HierarchyRule.SAME)
          .set(arguments -> distinctUnlessAll(Concatenation.of(arguments.sets()), arguments));
    }
    family
        .function("Except", SET, SET, ALL)
        .help(
            "The tuples of the first set that the second lacks. Repeats stay, with ALL or without.")
        .hierarchies(HierarchyRule.SAME)
        .set(arguments -> keep(arguments.set(0), arguments.set(1), false));
    family
        .infix("-", SET, SET)
        .help("The tuples of the first set that the second lacks, each once.")
        .hierarchies(HierarchyRule.SAME)
        .set(arguments -> keep(arguments.set(0), arguments.set(1), false).distinct());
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
        .help("The other members or tuples on the levels of these.")
        .set(SetAlgebra::complement);
    family
        .function("Distinct", SET)
        .help("Each tuple of a set once.")
        .set(arguments -> arguments.set(0).distinct());
    family
        .function("Filter", SET, LOGICAL)
        .help("The tuples at which a condition holds.")
        .set(SetAlgebra::filter);
    family
        .function("Extract", SET, HIERARCHY.repeated())
        .help("The members of some hierarchies from each tuple of a set, each combination once.")
        .hierarchies(HierarchyRule.REST)
        .set(SetAlgebra::extract);
    family
        .function("StripCalculatedMembers", SET)
        .help("The tuples of a set that have no calculated member.")
        .set(arguments -> arguments.set(0).filter(tuple -> !Tuples.isCalculated(tuple)));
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

  static TupleSet distinctUnlessAll(TupleSet set, Arguments arguments) {
    return arguments.hasFlag("ALL") ? set : set.distinct();
  }

  /** An intersection takes over the visual totals of the second set. */
  private static TupleSet keep(TupleSet set, TupleSet other, boolean shared) {
    Tuples.requireSame(set.hierarchies(), other.hierarchies());
    Map<List<Member>, List<Member>> others = new HashMap<>();
    other.tuples().forEach(tuple -> others.putIfAbsent(VisualTotal.plain(tuple), tuple));
    if (!shared) {
      return set.filter(tuple -> !others.containsKey(VisualTotal.plain(tuple)));
    }
    return new Derived(
        set,
        tuples ->
            tuples.stream()
                .filter(tuple -> others.containsKey(VisualTotal.plain(tuple)))
                .map(tuple -> others.getOrDefault(tuple, tuple))
                .toList());
  }

  private static TupleSet complement(Arguments arguments) {
    TupleSet set = arguments.set(0);
    List<TupleSet> columns =
        IntStream.range(0, set.hierarchies().size())
            .mapToObj(
                column ->
                    MemberSets.ofLevels(
                        set.tuples().stream()
                            .map(tuple -> tuple.get(column).level())
                            .distinct()
                            .toList(),
                        arguments.run()))
            .toList();
    return columns.isEmpty()
        ? set
        : keep(columns.size() == 1 ? columns.get(0) : Product.of(columns), set, false);
  }

  private static TupleSet extract(Arguments arguments) {
    List<Hierarchy> kept =
        IntStream.range(1, arguments.size())
            .mapToObj(arguments::hierarchy)
            .flatMap(Optional::stream)
            .toList();
    Tuples.requireDistinct(kept);
    return kept.isEmpty() ? TupleSet.empty() : Tuples.project(arguments.set(0), kept);
  }

  private static TupleSet filter(Arguments arguments) {
    TupleSet set = arguments.set(0);
    Expression condition = arguments.expression(1);
    TupleSet candidates =
        arguments.mayNarrow(set)
            ? Witnesses.of(condition, arguments.run())
                .map(values -> Occupied.candidates(set, values, arguments.evaluator()))
                .orElse(set)
            : set;
    return arguments.evaluator().filter(candidates, arguments.expression(0).setName(), condition);
  }
}
