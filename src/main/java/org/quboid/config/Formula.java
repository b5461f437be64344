package org.quboid.config;

import java.math.BigDecimal;

/** Arithmetic on the values of one observation, as the user wrote it. */
public sealed interface Formula {
  /** A measure, by its name or its IRI. */
  record Name(String text) implements Formula {}

  /** A number. */
  record Constant(BigDecimal value) implements Formula {}

  /** One of {@code + - * /} between two operands. */
  record Arithmetic(char operator, Formula left, Formula right) implements Formula {}

  static Formula parse(String text) {
    return new FormulaParser(text).whole();
  }
}
