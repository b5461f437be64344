package org.quboid.engine.cache;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.QuboidException;

/** Runs equal questions that are asked at the same time once. */
final class Flights {
  private final Map<Subcube, CompletableFuture<Optional<Cuboid>>> running =
      new ConcurrentHashMap<>();

  /** Each asker keeps its own deadline, and one that is cancelled takes no other with it. */
  Cuboid once(Subcube subcube, QueryContext context, Supplier<Cuboid> work) {
    while (true) {
      CompletableFuture<Optional<Cuboid>> own = new CompletableFuture<>();
      CompletableFuture<Optional<Cuboid>> other = running.putIfAbsent(subcube, own);
      if (other == null) {
        return lead(subcube, own, work);
      }
      Optional<Cuboid> shared = follow(other, context);
      if (shared.isPresent()) {
        context.trace("Cache", () -> "Another query was asking for the same subcube.");
        return shared.get();
      }
    }
  }

  private Cuboid lead(
      Subcube subcube, CompletableFuture<Optional<Cuboid>> flight, Supplier<Cuboid> work) {
    try {
      Cuboid cuboid = work.get();
      flight.complete(Optional.of(cuboid));
      return cuboid;
    } catch (QuboidException failure) {
      // A failing store would fail the others too, one after another.
      if (failure.kind() == QuboidException.Kind.STORE) {
        flight.completeExceptionally(failure);
      }
      throw failure;
    } finally {
      running.remove(subcube);
      flight.complete(Optional.empty());
    }
  }

  private static Optional<Cuboid> follow(Future<Optional<Cuboid>> flight, QueryContext context) {
    while (true) {
      context.check();
      try {
        return flight.get(20, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        // The deadline and a cancel are looked at again.
      } catch (ExecutionException failure) {
        throw (QuboidException) requireNonNull(failure.getCause());
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        throw new QuboidException(
            QuboidException.Kind.CANCELLED, "The query was interrupted.", null, interrupt);
      }
    }
  }
}
