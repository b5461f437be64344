package org.quboid.store;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.main.OpExecutorFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecBuilder;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Select;

/** Runs queries with Jena's engine. */
record JenaStore(Database database, List<Warning> warnings) implements Store {
  JenaStore {
    warnings = List.copyOf(warnings);
  }

  @Override
  public void select(Select query, QueryContext context, Consumer<Binding> rows) {
    context.check();
    try {
      database.read(union -> run(prepare(query, union), context, rows));
    } catch (QueryCancelledException stopped) {
      context.check();
      throw QuboidException.store("The store gave up the query.", stopped);
    } catch (JenaException | AtlasException failure) {
      throw QuboidException.store("The store failed: " + failure.getMessage(), failure);
    }
  }

  @Override
  public void selectInParts(Select query, QueryContext context, Consumer<Binding> rows) {
    if (!PartialGroups.suits(query)) {
      select(query, context, rows);
      return;
    }
    PartialGroups groups = new PartialGroups(query, rows);
    select(groups.input(), context, groups::add);
    groups.flush();
  }

  private QueryExecBuilder prepare(Select query, Graph union) {
    OpExecutorFactory executor = query.ordered() ? WrittenOrder::new : DeferredJoins::new;
    return (query.ordered()
            ? QueryExec.dataset(DatasetGraphFactory.wrap(union))
            : database.query(union))
        .query(query.toQuery())
        .set(ARQConstants.sysOpExecutorFactory, executor)
        .set(ARQ.optReorderBGP, !query.ordered())
        // Predicates come from the data, and must never be taken for code.
        .set(ARQ.enablePropertyFunctions, false)
        .set(ARQ.propertyFunctions, false)
        // These turn OR into a union, which has a row twice where both sides hold.
        .set(ARQ.optFilterDisjunction, false)
        .set(ARQ.optFilterExpandOneOf, false)
        .set(ARQ.optFilterEquality, false)
        .set(ARQ.optFilterImplicitJoin, false);
  }

  private static void run(QueryExecBuilder builder, QueryContext context, Consumer<Binding> rows) {
    // Jena's clock must not run out before ours.
    context
        .timeLeft()
        .ifPresent(
            left -> builder.timeout(Math.max(left.toMillis(), 0) + 2, TimeUnit.MILLISECONDS));
    try (QueryExec execution = builder.build();
        QueryContext.Registration unused = context.onCancel(execution::abort)) {
      execution.select().forEachRemaining(rows);
    }
    context.check();
  }

  @Override
  public Dialect dialect() {
    return new JenaDialect();
  }

  @Override
  public boolean isLive() {
    return false;
  }

  @Override
  public void close() {}
}
