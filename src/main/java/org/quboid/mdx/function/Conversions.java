package org.quboid.mdx.function;

import static java.util.stream.Collectors.joining;
import static org.quboid.mdx.function.Parameter.DATE;
import static org.quboid.mdx.function.Parameter.LOGICAL;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.sets.TupleSet;

/**
 * MDX's implicit conversions. Of several signatures, the one with the cheapest conversions wins.
 */
public final class Conversions {
  static final int IMPOSSIBLE = 1_000_000;

  private static final int TO_CELL = 3;
  private static final int TO_SET = 4;

  private Conversions() {}

  /** Returns an expression as something of a category, or fails, saying what is needed where. */
  public static Expression require(Expression from, Category to, String where) {
    if (cost(from, to) >= IMPOSSIBLE) {
      String needed = to.label().toLowerCase(Locale.ROOT);
      throw QuboidException.invalid(
              where + " must be a " + needed + ", but its type is " + from.category().label() + ".")
          .at(from.place());
    }
    return convert(from, to);
  }

  static int cost(Expression from, Category to) {
    if (to == Category.MEMBER && from.category() == Category.TUPLE) {
      return from.hierarchies().size() <= 1 ? 1 : IMPOSSIBLE;
    }
    return to == Category.SET && from instanceof Call call && call.asSet().isPresent()
        ? 2 * TO_SET
        : cost(from.category(), to);
  }

  private static int cost(Category from, Category to) {
    if (from == to) {
      return 0;
    }
    return switch (from) {
      case NULL -> to.isScalar() ? 1 : 2 + cost(Category.MEMBER, to);
      case NUMBER -> to == Category.VALUE ? 1 : to == Category.LOGICAL ? 2 : IMPOSSIBLE;
      case TEXT, LOGICAL, DATE -> to == Category.VALUE ? 1 : IMPOSSIBLE;
      case VALUE -> to.isScalar() ? 1 : IMPOSSIBLE;
      case DIMENSION -> 1 + cost(Category.HIERARCHY, to);
      case HIERARCHY -> 2 + cost(Category.MEMBER, to);
      case MEMBER -> 1 + cost(Category.TUPLE, to);
      case TUPLE -> to.isScalar() ? TO_CELL : to == Category.SET ? TO_SET : IMPOSSIBLE;
      case LEVEL -> to == Category.SET ? TO_SET : IMPOSSIBLE;
      case SET, FLAG, OMITTED -> IMPOSSIBLE;
    };
  }

  /** Values need no conversion: the function that takes one checks it. */
  static Expression convert(Expression from, Category to) {
    if (from.category() == to) {
      return from;
    }
    if (to == Category.SET && from instanceof Call call && call.asSet().isPresent()) {
      return call.asSet().get().get();
    }
    if (to == Category.MEMBER && from.category() == Category.TUPLE) {
      return step(
          from,
          to,
          Emptiness.ALL_OPERANDS,
          arguments -> arguments.tuple(0).map(Conversions::onlyMember).orElse(null));
    }
    return switch (from.category()) {
      case DIMENSION -> convert(toHierarchy(from), to);
      case HIERARCHY ->
          convert(step(from, Category.MEMBER, Emptiness.UNKNOWN, Navigation::currentMember), to);
      case MEMBER ->
          convert(
              step(from, Category.TUPLE, Emptiness.ALL_OPERANDS, Conversions::memberToTuple), to);
      case TUPLE ->
          to == Category.SET
              ? step(
                  from,
                  to,
                  Emptiness.ALL_OPERANDS,
                  arguments -> TupleSet.of(arguments.tuple(0).stream().toList()))
              : step(from, Category.VALUE, Emptiness.CELLS, Conversions::cell);
      case LEVEL -> step(from, to, Emptiness.UNKNOWN, MemberSets::ofLevel);
      case NUMBER, TEXT, LOGICAL, DATE, VALUE, NULL, SET, FLAG, OMITTED -> from;
    };
  }

  static Member onlyMember(List<Member> tuple) {
    if (tuple.size() > 1) {
      throw QuboidException.invalid(
          "A member is needed here, not a tuple of " + tuple.size() + ".");
    }
    return tuple.get(0);
  }

  private static @Nullable List<Member> memberToTuple(Arguments arguments) {
    return arguments.member(0).map(List::of).orElse(null);
  }

  /** Whether an expression is the value of a member or tuple, and no formula. */
  static boolean isCell(Expression value) {
    return value.emptiness() == Emptiness.CELLS
        && value.operands().get(0).category() == Category.TUPLE;
  }

  static @Nullable Object cell(Arguments arguments) {
    List<Member> tuple = arguments.tuple(0).orElse(null);
    return tuple == null ? null : arguments.evaluator().with(tuple, arguments.expression(0)).cell();
  }

  private static Expression toHierarchy(Expression dimension) {
    if (dimension instanceof Constant constant && constant.value() instanceof Dimension named) {
      try {
        return Constant.of(onlyHierarchy(named), dimension.place());
      } catch (QuboidException failure) {
        throw failure.at(dimension.place());
      }
    }
    return step(
        dimension,
        Category.HIERARCHY,
        Emptiness.UNKNOWN,
        arguments -> arguments.value(0) instanceof Dimension found ? onlyHierarchy(found) : null);
  }

  /** Returns the hierarchy for which a dimension stands: its only one, or the one with its name. */
  public static Optional<Hierarchy> hierarchyFor(Dimension dimension) {
    // Enriching a level must not break the queries that there are.
    List<Hierarchy> stored =
        dimension.hierarchies().stream().filter(hierarchy -> !hierarchy.isRemote()).toList();
    return stored.stream()
        .filter(hierarchy -> stored.size() == 1 || hierarchy.name().equals(dimension.name()))
        .findFirst();
  }

  public static Hierarchy onlyHierarchy(Dimension dimension) {
    return hierarchyFor(dimension)
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    dimension
                        + " has several hierarchies. Name one: "
                        + dimension.hierarchies().stream()
                            .map(Hierarchy::uniqueName)
                            .collect(joining(" or "))
                        + "."));
  }

  private static Expression step(
      Expression from, Category to, Emptiness emptiness, Definition.Body<?> body) {
    List<Parameter> parameters = List.of(Parameter.of(from.category()));
    Definition conversion =
        new Definition(
            "",
            to.label(),
            Syntax.Internal,
            parameters,
            count -> parameters,
            to,
            false,
            "",
            HierarchyRule.FIRST,
            emptiness,
            body);
    return new Call(conversion, List.of(from), from.place(), null);
  }
}
