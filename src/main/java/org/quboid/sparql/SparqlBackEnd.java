package org.quboid.sparql;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Notation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.CubeMapping;
import org.quboid.config.Optimizer;
import org.quboid.store.Dialect;
import org.quboid.store.Store;
import org.quboid.store.syntax.Select;

/** Answers the subcubes of one cube from a store. They have no source and no test of aggregates. */
public final class SparqlBackEnd implements BackEnd {
  private final Store store;
  private final CubeMapping mapping;
  private final List<Pass> passes;

  public SparqlBackEnd(Store store, CubeMapping mapping, Optimizer optimizer) {
    this.store = store;
    this.mapping = mapping;
    this.passes = Passes.of(optimizer, store.dialect());
  }

  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    Cuboid.Builder cuboid = new Cuboid.Builder(subcube.levels(), subcube.measures());
    BiConsumer<Select, Consumer<Binding>> ask =
        (query, rows) -> {
          context.trace("SPARQL", () -> store.dialect().write(query));
          store.select(query, context, rows);
        };
    for (Plan plan : Translator.translate(mapping, narrowed(subcube))) {
      for (Pass pass : passes) {
        plan = pass.apply(plan);
      }
      AggregateQuery aggregate = new AggregateQuery(plan, store.dialect());
      aggregate.prepare(ask);
      ask.accept(aggregate.query(), row -> aggregate.add(row, cuboid));
      if (!aggregate.judgedHere().equals(Condition.always())) {
        context.trace("Test of its rows", () -> Notation.of(aggregate.judgedHere()));
      }
    }
    return cuboid.build();
  }

  private Subcube narrowed(Subcube subcube) {
    Dialect dialect = store.dialect();
    return dialect.combinesTests()
        ? subcube
        : Subcube.of(
            subcube.cube(),
            subcube.levels(),
            SetAsideCompounds.withImpliedLists(subcube.filter(), dialect.longestList()),
            subcube.measures());
  }
}
