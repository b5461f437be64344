package org.quboid.check;

import java.util.List;
import java.util.OptionalLong;
import org.quboid.catalog.Finding;
import org.quboid.cube.Cube;

/**
 * What a check found in one catalog.
 *
 * @param connects false if there is no cube, or all are empty while observations lie elsewhere
 * @param oddities those of no one cube, and so are {@code constraints}
 */
public record Report(
    String catalog,
    boolean connects,
    List<Finding> oddities,
    List<Finding> constraints,
    List<OfCube> cubes) {
  /** What was found in one cube. The count is missing if the store could not give it in time. */
  public record OfCube(
      Cube cube, OptionalLong observations, List<Finding> oddities, List<Finding> constraints) {}
}
