package org.quboid.store;

import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterFilterExpr;
import org.apache.jena.sparql.engine.main.solver.PatternMatchData;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.tdb2.solver.PatternMatchTDB2;
import org.apache.jena.tdb2.store.GraphTDB;

/**
 * Joins patterns in the order in which they are written. Jena's own order knows nothing of the
 * data.
 */
final class WrittenOrder extends DeferredJoins {
  WrittenOrder(ExecutionContext context) {
    super(context);
  }

  @Override
  protected QueryIterator execute(OpBGP triples, QueryIterator input) {
    Graph graph = execCxt.getActiveGraph();
    return graph instanceof GraphTDB stored
        ? PatternMatchTDB2.execute(stored, triples.getPattern(), input, null, execCxt)
        : PatternMatchData.execute(graph, triples.getPattern(), input, null, execCxt);
  }

  @Override
  protected QueryIterator execute(OpFilter filter, QueryIterator input) {
    QueryIterator rows = exec(filter.getSubOp(), input);
    for (Expr test : filter.getExprs()) {
      rows = new QueryIterFilterExpr(rows, test, execCxt);
    }
    return rows;
  }
}
