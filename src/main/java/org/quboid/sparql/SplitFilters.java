package org.quboid.sparql;

import java.util.List;
import java.util.stream.Stream;

/** S3: a filter with a conjunction becomes a cascade of filters. */
final class SplitFilters implements Pass {
  @Override
  public Plan apply(Plan plan) {
    return plan.with(
        Stream.concat(
                plan.withConditions(List.of()).pieces().stream(),
                plan.conditions().stream().map(Piece.Holds::new))
            .toList());
  }
}
