package org.quboid.sparql;

/** Rewrites a plan into one with the same answer. */
interface Pass {
  Plan apply(Plan plan);
}
