package org.quboid.cube;

/** How the values of a measure become one cell. */
public enum Aggregator {
  SUM,
  AVG,
  MIN,
  MAX,
  /** How many values there are. */
  COUNT,
  /** The value of a cell that has exactly one observation; any other cell is empty. */
  VALUE,
  /** How many observations there are, whatever values they have. */
  OBSERVATIONS
}
