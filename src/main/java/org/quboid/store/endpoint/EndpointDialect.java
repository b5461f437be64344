package org.quboid.store.endpoint;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.store.Dialect;
import org.quboid.store.syntax.Select;

/** What differs from one kind of endpoint to the next, on the way there and back. */
interface EndpointDialect extends Dialect {
  /** Returns the IRI by which a query names the blank node with some label. */
  String blankNode(String label);

  /** Returns the way to get the terms that its replies distort. */
  default Optional<Repair> repair() {
    return Optional.empty();
  }

  /** Returns a query's rows, given a way to get whole replies. It may ask more than once. */
  default List<Binding> answer(Select select, Function<Select, List<Binding>> store) {
    return store.apply(select);
  }

  /** Returns the syntax that the store reads as this query is meant. */
  default Query adapt(Select select) {
    return select.toQuery();
  }

  /** Writes {@code query}, which is {@code select} or a page or a count of it. */
  default String write(Select select, Query query) {
    return QueryText.of(query, this::blankNode);
  }

  @Override
  default String write(Select select) {
    return write(select, adapt(select));
  }

  /** Returns the parameters that make the store give up when nobody waits any longer. */
  default Map<String, String> deadline(Duration left) {
    return Map.of();
  }

  /** Whether it lists its graphs for an empty GRAPH pattern, without reading them. */
  default boolean listsGraphs() {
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
