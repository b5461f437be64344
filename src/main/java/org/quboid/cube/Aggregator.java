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
  /**
   * Like VALUE, where each observation has one measure, and those of other measures do not count.
   */
  SOLE_VALUE,
  /** The value of a cell that has one, and else how many it has. */
  VALUE_OR_COUNT,
  /** How many observations there are, whatever values they have. */
  OBSERVATIONS;

  public boolean counts() {
    return this == COUNT || this == DISTINCT_COUNT || this == OBSERVATIONS;
  }

  /** Whether it stands in for an aggregate that nobody declared, and leaves most cells empty. */
  public boolean isUndeclared() {
    return this == VALUE || this == SOLE_VALUE;
  }
}
