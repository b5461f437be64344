package org.quboid.sparql;

/** S4: a disjunction of equalities becomes a UNION or VALUES. */
record ListAlternatives(Piece.Style style) implements Pass {
  @Override
  public Plan apply(Plan plan) {
    return Equalities.list(plan, alternatives -> alternatives > 1, style);
  }
}
