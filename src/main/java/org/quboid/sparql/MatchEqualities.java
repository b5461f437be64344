package org.quboid.sparql;

/** S2: a filter that compares a variable with one constant becomes a graph pattern. */
final class MatchEqualities implements Pass {
  @Override
  public Plan apply(Plan plan) {
    return Equalities.list(plan, alternatives -> alternatives == 1, Piece.Style.VALUES);
  }
}
