package org.quboid.config;

/** What the user says about one part of a cube. */
public interface Refinement {
  Naming naming();
}
