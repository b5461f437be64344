package org.quboid.sparql;

import org.quboid.algebra.Condition;

/** Tests attributes on the members in memory, so that the store sees IRIs and no text. */
final class ResolveAttributes implements Pass {
  @Override
  public Plan apply(Plan plan) {
    return plan.withConditions(
        plan.conditions().stream().map(Condition::withAttributesResolved).toList());
  }
}
