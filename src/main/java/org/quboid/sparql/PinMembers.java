package org.quboid.sparql;

/** Turns a filter on members into a list of terms, from which the store can start its indexes. */
final class PinMembers implements Pass {
  @Override
  public Plan apply(Plan plan) {
    return Equalities.list(plan, alternatives -> true, Piece.Style.LEAN);
  }
}
