package org.quboid.mdx;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Attribute;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.CellOrigins;

/** The answer to a SELECT. Every cell is computed, and any thread may read it. */
public interface MdxResult {
  /**
   * The tuples along one axis.
   *
   * @param hierarchies those of each tuple, in its order; known even when there is no tuple
   * @param properties what DIMENSION PROPERTIES asked for
   */
  record Axis(
      List<Hierarchy> hierarchies, List<List<Member>> tuples, List<MemberProperty> properties) {}

  /** A property that an axis asks for. */
  sealed interface MemberProperty {
    /**
     * One that all members have, such as PARENT_UNIQUE_NAME, in upper case. It may be asked of one
     * level alone.
     */
    record Standard(String name, Optional<Level> level) implements MemberProperty {}

    /** An attribute of one level. */
    record OfLevel(Level level, Attribute attribute) implements MemberProperty {}
  }

  /**
   * One cell.
   *
   * @param value a BigDecimal, Double, Long, Integer, String, Boolean or LocalDateTime; null if
   *     empty or in error
   * @param formatString empty if there is none
   * @param error why the cell could not be calculated, or null
   * @param styles what calculated members say of it, such as BACK_COLOR
   */
  record Cell(
      @Nullable Object value,
      String formattedValue,
      String formatString,
      @Nullable String error,
      Map<String, Object> styles) {}

  Cube cube();

  /** Returns the axes by their numbers. */
  List<Axis> axes();

  /** Returns what WHERE named. Without a WHERE it has no hierarchy and one empty tuple. */
  Axis slicer();

  /** Returns the names after CELL PROPERTIES in upper case, or none if the clause is absent. */
  List<String> cellProperties();

  /** Returns a cell. Ordinals run fastest along axis 0. */
  Cell cell(int ordinal);

  /** Returns the members of all axes at a cell. */
  List<Member> tuple(int ordinal);

  /** Returns what leads from such a tuple to the observations of its cell. */
  CellOrigins origins();

  /** Whether a cell stands for observations, and no formula is in the way. It asks no store. */
  default boolean canDrillThrough(int ordinal) {
    return origins().obstacle(tuple(ordinal)).isEmpty();
  }
}
