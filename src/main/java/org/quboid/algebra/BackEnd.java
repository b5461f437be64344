package org.quboid.algebra;

import java.util.List;
import org.quboid.cube.QuboidException;

/** Answers subcubes, and lists observations. Any number of threads may ask at once. */
public interface BackEnd {
  /** Returns the whole answer, or throws a {@link QuboidException}. */
  Cuboid answer(Subcube subcube, QueryContext context);

  /** Returns all that is asked for, or throws a {@link QuboidException}. */
  default List<Observation> list(Listing listing, QueryContext context) {
    throw QuboidException.unsupported("This back end has aggregates only, and no observations.");
  }
}
