package org.quboid.sparql;

/**
 * Does not test the class of the observations, nor their data set where a link that must match
 * belongs to them alone.
 */
final class DropProvenDataSet implements Pass {
  @Override
  public Plan apply(Plan plan) {
    boolean proven =
        plan.required(Piece.Reach.class).stream()
                .anyMatch(reach -> reach.level().coverage().exclusive())
            || plan.required(Piece.Read.class).stream()
                .anyMatch(read -> read.value().coverage().exclusive());
    return plan.without(
        piece -> piece instanceof Piece.IsTyped || (proven && piece instanceof Piece.InDataSet));
  }
}
