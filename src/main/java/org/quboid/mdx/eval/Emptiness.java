package org.quboid.mdx.eval;

/** When a function yields the empty value. NON EMPTY uses this to skip cells: see {@link Reach}. */
public enum Emptiness {
  /** It may have a value anywhere. */
  UNKNOWN,
  /**
   * When all operands are empty. For a tuple or a set: it holds its operands' members, no others.
   */
  ALL_OPERANDS,
  ANY_OPERAND,
  FIRST_OPERAND,
  /** It yields one of the operands after the first. */
  BRANCHES,
  /** When, at each tuple of the first operand, the second operand or else the cell is empty. */
  CELLS
}
