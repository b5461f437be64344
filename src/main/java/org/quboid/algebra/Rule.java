package org.quboid.algebra;

/** Rewrites a well-formed program into one with the same answer, on any data. */
interface Rule {
  Operation apply(Operation program);
}
