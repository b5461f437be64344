package org.quboid.config;

import java.util.List;

/**
 * What the user says about a cube that joins others.
 *
 * @param refinements what it has in common with the settings of any cube
 * @param cubes at least two
 */
public record VirtualCubeSettings(CubeSettings refinements, List<Mention> cubes, List<Join> joins) {
  /**
   * Dimensions that are one, whatever their IRIs are.
   *
   * @param dimensions each by its name, perhaps after that of its cube and a bar
   */
  public record Join(String name, List<Mention> dimensions) {}
}
