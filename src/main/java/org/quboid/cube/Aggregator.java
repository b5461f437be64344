package org.quboid.cube;

/** How the values of a measure become one cell. */
public enum Aggregator {
  SUM,
  AVG,
  MIN,
  MAX,
  /** How many values there are. */
  COUNT,
  /** How many different values there are, or how many members of a level. */
  DISTINCT_COUNT,
  /** The value of a cell that has exactly one observation; any other cell is empty. */
  VALUE,
  /** How many observations there are, whatever values they have. */
  OBSERVATIONS;

  public boolean counts() {
    return this == COUNT || this == DISTINCT_COUNT || this == OBSERVATIONS;
  }
}
