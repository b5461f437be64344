package org.quboid.algebra;

import java.util.List;

/** Applies the five rules of Etcheverry and Vaisman's paper on CQL. */
final class Simplifier {
  /** Merging can leave an idle move, and a slice can go first only once its moves are gone. */
  static final List<Rule> RULES =
      List.of(
          new MergeMoves(),
          new DropIdleMove(),
          new DropSlicedMoves(),
          new PlaceMeasureSlices(),
          new PlaceDimensionSlices());

  private Simplifier() {}

  static Operation simplify(Operation program) {
    Operation simplified = program;
    for (Rule rule : RULES) {
      simplified = rule.apply(simplified);
    }
    return simplified;
  }
}
