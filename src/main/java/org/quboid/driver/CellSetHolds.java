package org.quboid.driver;

import java.lang.ref.Cleaner;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.quboid.driver.metadata.Edition;

/** Keeps the editions open from which a connection's cell sets may still read members. */
final class CellSetHolds implements AutoCloseable {
  /**
   * olap4j's query model never closes its statements, and each could keep a whole store in memory.
   */
  private static final Cleaner FORGOTTEN = Cleaner.create();

  private final Set<Edition.Hold> holds = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  /**
   * Holds an edition that is in use, at most until its owner is unreachable. Returns what lets go.
   */
  Runnable keep(Edition edition, Object owner) {
    Edition.Hold hold = edition.hold().orElseThrow();
    holds.add(hold);
    if (closed) {
      release(hold);
    }
    return FORGOTTEN.register(owner, () -> release(hold))::clean;
  }

  private void release(Edition.Hold hold) {
    holds.remove(hold);
    hold.close();
  }

  @Override
  public void close() {
    closed = true;
    holds.forEach(this::release);
  }
}
