package org.quboid.mdx;

import java.util.List;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.mdx.eval.Category;

/**
 * What is known of a SELECT before it runs.
 *
 * @param axes their tuples are not known, and neither are hierarchies that only evaluation can tell
 * @param parameters in the order in which they are written
 */
public record MdxQuery(
    Cube cube,
    List<MdxResult.Axis> axes,
    MdxResult.Axis slicer,
    List<String> cellProperties,
    List<Parameter> parameters) {

  /**
   * A parameter, declared by {@code Parameter(...)} or written {@code @name}.
   *
   * @param hierarchies that of a member or a set
   */
  public record Parameter(
      String name,
      Category category,
      List<Hierarchy> hierarchies,
      String description,
      boolean hasDefault) {}
}
