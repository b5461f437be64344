package org.quboid.algebra;

/** Turns a program into the subcube that answers it. */
public final class Planner {
  private Planner() {}

  public static Subcube plan(Operation program, QueryContext context) {
    if (context.isThorough()) {
      return simplifyAndPlan(program, context);
    }
    context.trace("Algebra", () -> Notation.of(program));
    return reduce(program, context);
  }

  /** Plans a program that a person wrote, which may well have needless steps. */
  public static Subcube simplifyAndPlan(Operation program, QueryContext context) {
    context.trace("Algebra", () -> Notation.of(program));
    Operation simplified = Simplifier.simplify(program);
    context.trace("Simplified algebra", () -> Notation.of(simplified));
    return reduce(simplified, context);
  }

  private static Subcube reduce(Operation program, QueryContext context) {
    Subcube subcube = Reducer.reduce(program);
    context.trace("Subcube", () -> Notation.of(subcube));
    return subcube;
  }
}
