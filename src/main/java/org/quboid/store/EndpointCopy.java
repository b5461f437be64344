package org.quboid.store;

import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Progress;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Reads all the triples of an endpoint. */
final class EndpointCopy {
  private static final Var SUBJECT = Var.alloc("subject");
  private static final Var PROPERTY = Var.alloc("property");
  private static final Var OBJECT = Var.alloc("object");

  private EndpointCopy() {}

  static void of(Store store, Progress progress, Consumer<Triple> triples) {
    progress.begin("Copying the endpoint", -1);
    try {
      store.select(
          Select.of(
              List.of(new Clause.Match(SUBJECT, PROPERTY, OBJECT)), SUBJECT, PROPERTY, OBJECT),
          QueryContext.unlimited(),
          row -> {
            triples.accept(Triple.create(row.get(SUBJECT), row.get(PROPERTY), row.get(OBJECT)));
            progress.advance(1);
          });
    } finally {
      progress.end();
    }
  }
}
