package org.quboid.sparql;

/**
 * Does not test for the data set where a link that must match belongs to its observations alone.
 */
final class DropProvenDataSet implements Pass {
  @Override
  public Plan apply(Plan plan) {
    boolean proven =
        plan.required(Piece.Reach.class).stream()
                .anyMatch(reach -> reach.level().coverage().exclusive())
            || plan.required(Piece.Read.class).stream()
                .anyMatch(read -> read.value().coverage().exclusive());
    return proven ? plan.without(Piece.InDataSet.class::isInstance) : plan;
  }
}
