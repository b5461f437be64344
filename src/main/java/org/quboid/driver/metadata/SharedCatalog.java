package org.quboid.driver.metadata;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.check.Report;
import org.quboid.cube.QuboidException;

/** A catalog as all its connections see it: the latest edition, which a refresh replaces. */
public final class SharedCatalog implements AutoCloseable {
  private static final int MILLISECONDS_BETWEEN_CHECKS = 20;

  private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);

  private final Supplier<LoadedCatalog> reload;
  private final Watch watch = new Watch();
  private Edition.Hold latest;
  private @Nullable CompletableFuture<Optional<Throwable>> refreshing;
  private boolean closed;

  public SharedCatalog(LoadedCatalog first, Supplier<LoadedCatalog> reload) {
    this.latest = Edition.of(first);
    this.reload = reload;
    if (first.provenance().outdated().isPresent()) {
      watch.start(this, BETWEEN_LOOKS);
    }
  }

  synchronized Edition latest() {
    return latest.edition();
  }

  /**
   * Does work on the latest edition. If the store has outgrown that, it refreshes and tries once
   * more.
   */
  <T> T read(QueryContext context, Function<Edition, T> work) {
    try (Edition.Hold hold = holdLatest()) {
      try {
        return work.apply(hold.edition());
      } catch (QuboidException failure) {
        rethrowUnlessChanged(failure);
        context.trace("Refresh", failure::reason);
        replace(hold.edition(), context);
      }
    }
    try (Edition.Hold hold = holdLatest()) {
      return work.apply(hold.edition());
    }
  }

  /** Does work on an earlier edition for as long as that can do it, and else on the latest. */
  <T> T read(Edition preferred, Function<Edition, T> work) {
    Optional<Edition.Hold> earlier =
        preferred.equals(latest()) ? Optional.empty() : preferred.hold();
    if (earlier.isPresent()) {
      try (Edition.Hold hold = earlier.get()) {
        return work.apply(hold.edition());
      } catch (QuboidException failure) {
        rethrowUnlessChanged(failure);
      }
    }
    return read(QueryContext.unlimited(), work);
  }

  /**
   * Reads the sources again, or joins the refresh that is under way. A cancel ends only the wait.
   */
  public void refresh(QueryContext context) {
    replace(latest(), context);
  }

  /** Checks the latest edition. */
  public Report check() {
    QueryContext context = QueryContext.unlimited();
    return read(context, edition -> edition.loaded().check().apply(context));
  }

  private void replace(Edition stale, QueryContext context) {
    CompletableFuture<Optional<Throwable>> outcome = begin(stale);
    while (true) {
      context.check();
      try {
        outcome
            .get(MILLISECONDS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS)
            .ifPresent(
                failure -> {
                  throw explained(failure, stale.loaded().name());
                });
        return;
      } catch (TimeoutException stillLoading) {
        // The context is checked again.
      } catch (ExecutionException impossible) {
        throw new IllegalStateException(impossible);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        context.cancel();
      }
    }
  }

  /** The load has its own thread, since it serves others too when the one who asked gives up. */
  private synchronized CompletableFuture<Optional<Throwable>> begin(Edition stale) {
    if (!stale.equals(latest())) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    if (refreshing == null) {
      CompletableFuture<Optional<Throwable>> outcome = new CompletableFuture<>();
      Thread loader = new Thread(() -> outcome.complete(load()), "quboid-refresh");
      loader.setDaemon(true);
      loader.start();
      refreshing = outcome;
    }
    return refreshing;
  }

  /** Returns why it failed, if it did. */
  private Optional<Throwable> load() {
    Edition.Hold fresh;
    try {
      fresh = Edition.of(reload.get());
    } catch (RuntimeException | Error failure) {
      synchronized (this) {
        refreshing = null;
      }
      return Optional.of(failure);
    }
    swap(fresh).close();
    return Optional.empty();
  }

  /** Returns the hold that is no longer needed. */
  private synchronized Edition.Hold swap(Edition.Hold fresh) {
    refreshing = null;
    if (closed) {
      return fresh;
    }
    Edition.Hold old = latest;
    latest = fresh;
    return old;
  }

  private static RuntimeException explained(Throwable failure, String name) {
    String opening = "The refresh failed, so the catalog " + name + " stays as it was. ";
    if (failure instanceof QuboidException known) {
      return new QuboidException(known.kind(), opening + known.getMessage(), null, known);
    }
    if (failure instanceof OutOfMemoryError) {
      return QuboidException.store(
          opening + "There is too little memory to hold it twice.", failure);
    }
    return new IllegalStateException(opening + failure, failure);
  }

  private synchronized Edition.Hold holdLatest() {
    return latest()
        .hold()
        .orElseThrow(
            () ->
                new QuboidException(
                    QuboidException.Kind.CANCELLED, "The catalog was closed.", null, null));
  }

  private static void rethrowUnlessChanged(QuboidException failure) {
    if (failure.kind() != QuboidException.Kind.CHANGED) {
      throw failure;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    watch.close();
    latest.close();
  }
}
