package org.quboid.algebra;

/** Turns a program into the subcube that answers it. */
public final class Planner {
  private Planner() {}

  public static Subcube plan(Operation program, QueryContext context) {
    context.trace("Algebra", () -> Notation.of(program));
    Subcube subcube = Reducer.reduce(program);
    context.trace("Subcube", () -> Notation.of(subcube));
    return subcube;
  }
}
