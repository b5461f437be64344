package org.quboid.catalog;

import java.util.List;
import org.apache.jena.graph.Node;
import org.quboid.store.syntax.Clause;

/** A graph pattern that leads from one resource to another, or to a value. */
public sealed interface Link {
  List<Clause> between(Node from, Node to);

  /** One triple. */
  record Property(Node property) implements Link {
    @Override
    public List<Clause> between(Node from, Node to) {
      return List.of(new Clause.Match(from, property, to));
    }
  }
}
