package org.quboid.sparql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Notation;
import org.quboid.algebra.Observation;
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
    BiConsumer<Select, Consumer<Binding>> ask = asking(context);
    if (context.isThorough()) {
      for (Plan naive : plans(subcube, Passes.of(Optimizer.NAIVE, store.dialect()))) {
        context.trace(
            "Naive SPARQL",
            () -> store.dialect().write(new AggregateQuery(naive, store.dialect()).query()));
      }
    }
    for (Plan plan : plans(subcube, passes)) {
      AggregateQuery aggregate = new AggregateQuery(plan, store.dialect());
      aggregate.prepare(ask);
      Consumer<Binding> rows = row -> aggregate.add(row, cuboid);
      if (aggregate.takesParts()) {
        trace(aggregate.query(), context);
        store.selectInParts(aggregate.query(), context, rows);
      } else {
        ask.accept(aggregate.query(), rows);
      }
      traceTest(aggregate.judgedHere(), context);
    }
    return cuboid.build();
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    BiConsumer<Select, Consumer<Binding>> ask = asking(context);
    FirstObservations first =
        new FirstObservations(
            plans(Subcube.of(listing.cube(), List.of(), listing.filter(), List.of()), passes)
                .get(0));
    long wanted = listing.fromTheStart().limit();
    List<Node> found = first.find(wanted, store.dialect(), ask);
    traceTest(first.judgedHere(), context);
    ObservationReader reader = new ObservationReader(mapping, listing, ask);
    return store.dialect().namesBlankNodes() || found.stream().noneMatch(Node::isBlank)
        ? reader.read(found.stream().skip(listing.skipped()).toList())
        : reader.read(first.subquery(wanted));
  }

  private List<Plan> plans(Subcube subcube, List<Pass> passes) {
    List<Plan> plans = new ArrayList<>(Translator.translate(mapping, narrowed(subcube)));
    passes.forEach(pass -> plans.replaceAll(pass::apply));
    return plans;
  }

  private BiConsumer<Select, Consumer<Binding>> asking(QueryContext context) {
    return (query, rows) -> {
      trace(query, context);
      store.select(query, context, rows);
    };
  }

  private void trace(Select query, QueryContext context) {
    context.trace("SPARQL", () -> store.dialect().write(query));
  }

  private static void traceTest(Condition judged, QueryContext context) {
    if (!judged.equals(Condition.always())) {
      context.trace("Test of its rows", () -> Notation.of(judged));
    }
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
