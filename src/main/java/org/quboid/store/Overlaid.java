package org.quboid.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** An endpoint, and the files that are laid over it. */
record Overlaid(Store endpoint, Store files) implements Store {
  private static final Var OBSERVATION = Var.alloc("observation");
  private static final Node DATA_SET =
      NodeFactory.createURI("http://purl.org/linked-data/cube#dataSet");

  @Override
  public void select(Select query, QueryContext context, Consumer<Binding> rows) {
    endpoint.select(query, context, rows);
  }

  @Override
  public Dialect dialect() {
    return endpoint.dialect();
  }

  @Override
  public boolean isLive() {
    return endpoint.isLive();
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(endpoint.warnings());
    warnings.addAll(files.warnings());
    Clause observed = new Clause.Match(OBSERVATION, DATA_SET, Var.alloc("dataSet"));
    files.select(
        Select.of(List.of(observed), OBSERVATION).limitedTo(1),
        QueryContext.unlimited(),
        row ->
            warnings.add(
                new Warning(
                    "overlay-observations",
                    "The files beside the endpoint hold observations, which are not counted. Load them into the endpoint, or give them a catalog of their own.")));
    return warnings;
  }

  @Override
  public Optional<Store> overlay() {
    return Optional.of(files);
  }

  @Override
  public void close() {
    try (files) {
      endpoint.close();
    }
  }
}
