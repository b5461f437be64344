package org.quboid.engine;

import java.util.List;
import java.util.function.Function;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.QuboidException;

/**
 * Answers for a live store that changes faster than its catalog is read.
 *
 * @param checked says so when the store has changed
 * @param safe relies on no proof, and is slow on a large cube
 * @param readAt when the catalog was complete, by {@link System#nanoTime}
 */
record SafeFallback(BackEnd checked, BackEnd safe, long readAt) implements BackEnd {
  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    return ask(backEnd -> backEnd.answer(subcube, context), context);
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    return ask(backEnd -> backEnd.list(listing, context), context);
  }

  private <T> T ask(Function<BackEnd, T> question, QueryContext context) {
    try {
      return question.apply(checked);
    } catch (QuboidException failure) {
      // A query that began earlier has waited for one refresh already.
      if (failure.kind() == QuboidException.Kind.CHANGED && context.beganBefore(readAt)) {
        return question.apply(safe);
      }
      throw failure;
    }
  }
}
