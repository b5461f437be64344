package org.quboid.store.endpoint;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.store.Dialect;
import org.quboid.store.syntax.Select;

/** What differs from one kind of endpoint to the next, on the way there and back. */
interface EndpointDialect extends Dialect {
  /** Sends a query and returns all its rows. */
  interface Asker {
    List<Binding> ask(Select select);
  }

  /** Returns a query's rows with every term as the store holds it. It may ask more than once. */
  List<Binding> answer(Select select, Asker asker);

  /** Returns the syntax that the store reads as this query is meant. */
  default Query adapt(Select select) {
    return select.toQuery();
  }

  /** Writes {@code query}, which is {@code select} or a page or a count of it. */
  default String write(Select select, Query query) {
    return query.serialize().strip();
  }

  @Override
  default String write(Select select) {
    return write(select, adapt(select));
  }

  /** Returns the parameters that make the store give up when nobody waits any longer. */
  default Map<String, String> deadline(Duration left) {
    return Map.of();
  }

  /** Whether a blank node has the same label in every reply. */
  default boolean keepsLabels() {
    return false;
  }

  /** Whether its default graph is always the union of all its graphs. */
  default boolean unitesGraphs() {
    return false;
  }

  /** Returns the IRI by which FROM can name the default graph. */
  default Optional<String> defaultGraph() {
    return Optional.empty();
  }
}
