package org.quboid.store.endpoint;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.Expr;

/** A way to get the terms that a store does not write as it holds them: by further columns. */
interface Repair {
  boolean isNeededFor(Node term);

  /** Returns what to ask for beside a column. It must be harmless for any term. */
  List<Expr> extras(Expr column);

  /** Returns the true term, or nothing if the extra columns do not give it. */
  Optional<Node> restore(Node term, List<Node> extras);
}
