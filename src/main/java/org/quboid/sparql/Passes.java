package org.quboid.sparql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.quboid.config.Optimizer;
import org.quboid.config.Optimizer.Strategy;
import org.quboid.store.Dialect;

/** The order of the passes. */
final class Passes {
  private Passes() {}

  static List<Pass> of(Optimizer optimizer, Dialect dialect) {
    List<Pass> passes = new ArrayList<>();
    BiConsumer<Strategy, Pass> offer =
        (strategy, pass) -> {
          if (optimizer.strategies().contains(strategy)) {
            passes.add(pass);
          }
        };
    offer.accept(Strategy.RESOLVE, new ResolveAttributes());
    if (!dialect.combinesTests()) {
      passes.add(new SetAsideCompounds());
    }
    // The attributes that are left must be reached before any filter is rewritten.
    passes.add(new JoinAttributes());
    offer.accept(Strategy.PIN, new PinMembers());
    offer.accept(Strategy.S2, new MatchEqualities());
    offer.accept(Strategy.S4_UNION, new ListAlternatives(Piece.Style.UNION));
    offer.accept(Strategy.S4_VALUES, new ListAlternatives(Piece.Style.VALUES));
    // A list of members vouches for them, and tells how selective a dimension is.
    offer.accept(Strategy.DROP_MEMBERSHIP, new DropProvenMembership());
    offer.accept(Strategy.DROP_DATASET, new DropProvenDataSet());
    offer.accept(Strategy.ORDER, new OrderBySelectivity());
    offer.accept(Strategy.OC1, new OrderFromTheTop(OrderFromTheTop.Criterion.HEIGHT));
    offer.accept(Strategy.OC2, new OrderFromTheTop(OrderFromTheTop.Criterion.RESTRICTION));
    offer.accept(Strategy.OC3, new OrderFromTheTop(OrderFromTheTop.Criterion.SIZE));
    // These two only arrange what the others have settled.
    offer.accept(Strategy.S3, new SplitFilters());
    offer.accept(Strategy.S1, new NameGraphs());
    offer.accept(Strategy.SHORTCUTS, new TakeShortcuts());
    return passes;
  }
}
