package org.quboid.bench;

/** Runs queries in one language under one optimizer. Several threads may use it at once. */
@FunctionalInterface
interface Runner {
  /** Runs a query once, for at most {@code cap} seconds. */
  Outcome run(SsbQuery query, int cap);
}
