package org.quboid.store;

import java.util.function.Supplier;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIter1;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.jspecify.annotations.Nullable;

/**
 * Sets up a join only when its first row is asked for. Jena 5.6 throws when it closes a hash join
 * that it never read, which it does whenever the other side of an enclosing join is empty.
 */
class DeferredJoins extends OpExecutorTDB2 {
  DeferredJoins(ExecutionContext context) {
    super(context);
  }

  @Override
  protected QueryIterator execute(OpJoin join, QueryIterator input) {
    return new Deferred(input, execCxt, () -> super.execute(join, input));
  }

  @Override
  protected QueryIterator execute(OpLeftJoin join, QueryIterator input) {
    return new Deferred(input, execCxt, () -> super.execute(join, input));
  }

  private static final class Deferred extends QueryIter1 {
    private final Supplier<QueryIterator> join;
    private volatile @Nullable QueryIterator rows;

    Deferred(QueryIterator input, ExecutionContext context, Supplier<QueryIterator> join) {
      super(input, context);
      this.join = join;
    }

    @Override
    protected boolean hasNextBinding() {
      return rows().hasNext();
    }

    @Override
    protected Binding moveToNextBinding() {
      return rows().next();
    }

    @Override
    protected void requestSubCancel() {
      performRequestCancel(rows);
    }

    @Override
    protected void closeSubIterator() {
      performClose(rows);
    }

    private QueryIterator rows() {
      QueryIterator started = rows;
      if (started == null) {
        started = join.get();
        // If a cancel stops this, the join is still unread, and must not be kept for closing.
        boolean unused = started.hasNext();
        rows = started;
      }
      return started;
    }
  }
}
