package org.quboid.sparql;

import java.util.List;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.CubeMapping;
import org.quboid.config.Optimizer;
import org.quboid.store.Store;

/** Answers the subcubes of one cube from a store. They have no source and no test of aggregates. */
public final class SparqlBackEnd implements BackEnd {
  private final Store store;
  private final CubeMapping mapping;
  private final List<Pass> passes;

  public SparqlBackEnd(Store store, CubeMapping mapping, Optimizer optimizer) {
    this.store = store;
    this.mapping = mapping;
    this.passes = Passes.of(optimizer);
  }

  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    Cuboid.Builder cuboid = new Cuboid.Builder(subcube.levels(), subcube.measures());
    for (Plan plan : Translator.translate(mapping, subcube)) {
      for (Pass pass : passes) {
        plan = pass.apply(plan);
      }
      AggregateQuery aggregate = new AggregateQuery(plan, store.dialect());
      aggregate.prepare();
      context.trace("SPARQL", () -> store.dialect().write(aggregate.query()));
      store.select(aggregate.query(), context, row -> aggregate.add(row, cuboid));
    }
    return cuboid.build();
  }
}
