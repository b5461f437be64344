package org.quboid.mdx.eval;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Place;

/** A literal, a flag, or a part of the cube that the query names. */
public record Constant(
    Category category, List<Hierarchy> hierarchies, @Nullable Object value, Place place)
    implements Expression {
  public static Constant of(@Nullable Object value, Place place) {
    if (value instanceof Member member) {
      return new Constant(Category.MEMBER, List.of(member.hierarchy()), value, place);
    }
    if (value instanceof Level level) {
      return new Constant(Category.LEVEL, List.of(level.hierarchy()), value, place);
    }
    if (value instanceof Hierarchy hierarchy) {
      return new Constant(Category.HIERARCHY, List.of(hierarchy), value, place);
    }
    return new Constant(category(value), List.of(), value, place);
  }

  private static Category category(@Nullable Object value) {
    if (value == null) {
      return Category.NULL;
    }
    if (value instanceof Dimension) {
      return Category.DIMENSION;
    }
    if (value instanceof LocalDateTime) {
      return Category.DATE;
    }
    return value instanceof Number
        ? Category.NUMBER
        : value instanceof Boolean ? Category.LOGICAL : Category.TEXT;
  }

  @Override
  public @Nullable Object evaluate(Evaluator evaluator) {
    return value;
  }
}
