package org.quboid.driver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.quboid.driver.metadata.SharedCatalog;

/** Keeps catalogs open until it, and every share of it, is closed. */
final class Lease implements AutoCloseable {
  private final List<SharedCatalog> catalogs;
  private final Runnable release;
  private final AtomicInteger holders;
  private volatile boolean closed;

  Lease(List<SharedCatalog> catalogs, Runnable release) {
    this(List.copyOf(catalogs), release, new AtomicInteger());
  }

  private Lease(List<SharedCatalog> catalogs, Runnable release, AtomicInteger holders) {
    this.catalogs = catalogs;
    this.release = release;
    this.holders = holders;
    holders.incrementAndGet();
  }

  List<SharedCatalog> catalogs() {
    return catalogs;
  }

  /** Returns another lease on the same catalogs, or none if this one is closed. */
  synchronized Optional<Lease> share() {
    return closed ? Optional.empty() : Optional.of(new Lease(catalogs, release, holders));
  }

  boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      if (holders.decrementAndGet() == 0) {
        release.run();
      }
    }
  }
}
