package org.quboid.algebra;

/** Answers subcubes. Any number of threads may ask at once. */
public interface BackEnd {
  /** Returns the whole answer, or throws a {@link org.quboid.cube.QuboidException}. */
  Cuboid answer(Subcube subcube, QueryContext context);
}
