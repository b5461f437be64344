package org.quboid.store.endpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.Store;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** Finds the graphs that queries must name so that they see all that an endpoint holds. */
final class GraphSearch {
  private static final int MOST_GRAPHS = 1_000;
  private static final int SAMPLE = 10_000;
  private static final Var GRAPH = Var.alloc("graph");
  private static final Var SUBJECT = Var.alloc("subject");
  private static final Var PROPERTY = Var.alloc("property");
  private static final Var OBJECT = Var.alloc("object");
  private static final List<Clause> TRIPLE = List.of(new Clause.Match(SUBJECT, PROPERTY, OBJECT));
  private static final List<Clause> QUAD = List.of(new Clause.InGraph(GRAPH, TRIPLE));
  private static final Node DATA_SET =
      NodeFactory.createURI("http://purl.org/linked-data/cube#dataSet");

  private final Store store;
  private final EndpointDialect dialect;
  private final Address address;

  GraphSearch(Store store, EndpointDialect dialect, Address address) {
    this.store = store;
    this.dialect = dialect;
    this.address = address;
  }

  Graphs find() {
    if (dialect.unitesGraphs() || !hidesTriples()) {
      return Graphs.OWN;
    }
    if (!matches(TRIPLE)) {
      return Graphs.of(named());
    }
    Optional<String> defaultGraph = dialect.defaultGraph();
    if (defaultGraph.isPresent()) {
      List<String> named = named();
      return new Graphs(
          Stream.concat(defaultGraph.stream(), named.stream()).toList(), named, List.of());
    }
    // SPARQL has no way to merge the default graph with others.
    if (matches(List.of(new Clause.Match(SUBJECT, DATA_SET, OBJECT)))) {
      return new Graphs(List.of(), List.of(), unread("named graphs", "default graph"));
    }
    List<String> named = named();
    return new Graphs(named, named, unread("default graph", "named graphs"));
  }

  /** Whether named graphs have triples that the default graph lacks, as far as a sample shows. */
  private boolean hidesTriples() {
    Select sample = Select.of(QUAD, SUBJECT, PROPERTY, OBJECT).limitedTo(SAMPLE);
    return matches(
        List.of(new Clause.Nested(sample), new Clause.Filter(Expressions.notExists(TRIPLE))));
  }

  private List<String> named() {
    List<Clause> pattern =
        dialect.listsGraphs() ? List.of(new Clause.InGraph(GRAPH, List.of())) : QUAD;
    List<Binding> rows =
        rows(Select.of(pattern, GRAPH).withoutRepeats().limitedTo(MOST_GRAPHS + 1));
    if (rows.size() > MOST_GRAPHS
        || rows.stream().anyMatch(row -> !row.contains(GRAPH) || !row.get(GRAPH).isURI())) {
      throw QuboidException.unsupported(
          "The endpoint %s has more than %s named graphs, or one without an IRI. Name those to read, with \"graphs\" or Graph, or make its default graph their union."
              .formatted(address, MOST_GRAPHS));
    }
    return rows.stream().map(row -> QueryText.safe(row.get(GRAPH).getURI())).sorted().toList();
  }

  private List<Warning> unread(String left, String read) {
    return List.of(
        new Warning(
            "unread-graphs",
            "Of the endpoint %s, Quboid reads the %s and not the %s, since SPARQL cannot merge them. \"graphs\" names others to read."
                .formatted(address, read, left)));
  }

  private boolean matches(List<Clause> pattern) {
    return !rows(Select.of(pattern, SUBJECT).limitedTo(1)).isEmpty();
  }

  private List<Binding> rows(Select select) {
    List<Binding> rows = new ArrayList<>();
    store.select(select, QueryContext.unlimited(), rows::add);
    return rows;
  }
}
