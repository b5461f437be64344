package org.quboid.driver.metadata;

import org.quboid.cube.Named;

/**
 * A view of something that belongs to a cube.
 *
 * @param <T> the part's class in the model
 */
public abstract class PartView<T extends Named> extends ElementView<T> {
  private final CubeView cube;

  PartView(CubeView cube, T model) {
    super(model);
    this.cube = cube;
  }

  @Override
  public final CubeView cube() {
    return cube;
  }
}
