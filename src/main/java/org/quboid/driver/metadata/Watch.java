package org.quboid.driver.metadata;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.quboid.algebra.QueryContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Refreshes a catalog whose snapshot is outdated. The old one answers until the new one is there.
 */
final class Watch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Watch.class);

  /** After a failure it waits this many pauses. */
  private static final int PATIENCE = 30;

  private final CountDownLatch closed = new CountDownLatch(1);

  void start(SharedCatalog catalog, Duration pause) {
    Thread watcher = new Thread(() -> watch(catalog, pause), "quboid-watch");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void watch(SharedCatalog catalog, Duration pause) {
    try {
      long pauses = 1;
      while (!closed.await(pauses * pause.toMillis(), TimeUnit.MILLISECONDS)) {
        pauses = look(catalog) ? 1 : PATIENCE;
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns false if the catalog is outdated and stays so. */
  private boolean look(SharedCatalog catalog) {
    try {
      if (catalog
          .latest()
          .loaded()
          .provenance()
          .outdated()
          .filter(BooleanSupplier::getAsBoolean)
          .isPresent()) {
        catalog.refresh(QueryContext.unlimited());
      }
      return true;
    } catch (RuntimeException failure) {
      if (closed.getCount() > 0) {
        LOG.warn("{}", failure.getMessage());
      }
      return false;
    }
  }

  @Override
  public void close() {
    closed.countDown();
  }
}
