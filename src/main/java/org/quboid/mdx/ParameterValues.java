package org.quboid.mdx;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Member;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.function.Conversions;
import org.quboid.mdx.function.Library;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.syntax.Parser;

/**
 * Turns what a program gives for a parameter into an expression. A text can name members, and no
 * more.
 */
final class ParameterValues {
  private ParameterValues() {}

  static Expression of(
      MdxQuery.Parameter parameter, @Nullable Object value, Place place, Binder binder) {
    Category category = parameter.category();
    String what = "The value of the parameter " + parameter.name();
    if (value == null) {
      return new Constant(category, parameter.hierarchies(), null, place);
    }
    try {
      if (category == Category.NUMBER && !(value instanceof Member)) {
        return Constant.of(Values.toNumber(value), place);
      }
      if (category == Category.TEXT && !(value instanceof Member)) {
        return Constant.of(Values.toText(value), place);
      }
      Expression found =
          Conversions.require(
              category.isScalar() ? constant(value, place) : members(value, place, binder),
              category,
              "It");
      Tuples.requireSame(parameter.hierarchies(), found.hierarchies());
      return found;
    } catch (QuboidException failure) {
      throw Run.reworded(failure, what + " does not fit. ").at(place);
    }
  }

  static Expression constant(@Nullable Object value, Place place) {
    if (value instanceof List<?> items) {
      return set(items.stream().map(item -> constant(item, place)).toList(), place);
    }
    return Constant.of(value, place);
  }

  private static Expression members(Object value, Place place, Binder binder) {
    if (value instanceof List<?> items) {
      return set(items.stream().map(item -> members(item, place, binder)).toList(), place);
    }
    return value instanceof String text
        ? binder.bind(TextCompiler.constrained(Parser.formula(text, place)))
        : Constant.of(value, place);
  }

  private static Expression set(List<Expression> items, Place place) {
    return Library.call("{}", Syntax.Braces, items, place);
  }
}
