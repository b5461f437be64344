package org.quboid.store;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * Two graphs as one, with each triple once. Unlike Jena's unions, it keeps no triples in memory.
 */
final class UnionGraph extends GraphBase {
  private final Graph first;
  private final Graph second;

  UnionGraph(Graph first, Graph second) {
    this.first = first;
    this.second = second;
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    return first.find(pattern).andThen(second.find(pattern).filterDrop(first::contains));
  }
}
