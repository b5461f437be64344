package org.quboid.store;

import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecBuilder;

/** Triples that Jena reaches in this process. */
interface Database {
  /** Lends the union of all its graphs, which does not change while {@code reader} runs. */
  void read(Consumer<Graph> reader);

  /**
   * Starts a query of that union as Jena would run it, with the named graphs if it can reach them.
   */
  default QueryExecBuilder query(Graph union) {
    return QueryExec.dataset(DatasetGraphFactory.wrap(union));
  }

  /** Parsed files. */
  record InMemory(Graph graph) implements Database {
    @Override
    public void read(Consumer<Graph> reader) {
      reader.accept(graph);
    }
  }

  /** Two databases as one. */
  record Both(Database first, Database second) implements Database {
    @Override
    public void read(Consumer<Graph> reader) {
      first.read(one -> second.read(other -> reader.accept(new UnionGraph(one, other))));
    }
  }
}
