package org.quboid.algebra;

import org.quboid.algebra.Operation.Move;

/** Rule 1: a roll-up or drill-down that stays on its level does nothing. */
final class DropIdleMove implements Rule {
  @Override
  public Operation apply(Operation program) {
    return program.withSteps(
        program.steps().stream()
            .filter(step -> !(step instanceof Move move && move.from().equals(move.to())))
            .toList());
  }
}
