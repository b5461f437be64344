package org.quboid.store;

import java.util.function.Consumer;
import org.apache.jena.graph.Graph;

/** Triples that Jena reaches in this process. */
interface Database {
  /** Lends the union of all its graphs, which does not change while {@code reader} runs. */
  void read(Consumer<Graph> reader);

  /** Parsed files. */
  record InMemory(Graph graph) implements Database {
    @Override
    public void read(Consumer<Graph> reader) {
      reader.accept(graph);
    }
  }
}
