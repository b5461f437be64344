package org.quboid.catalog;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/** A graph pattern that tests one resource. */
public sealed interface Guard {
  List<Clause> on(Node resource);

  /** It has this value for a property. Such a guard can also list the resources that pass. */
  record Has(Node property, Node value) implements Guard {
    @Override
    public List<Clause> on(Node resource) {
      return List.of(new Clause.Match(resource, property, value));
    }
  }

  /** It has no value for a property. */
  record Lacks(Node property) implements Guard {
    @Override
    public List<Clause> on(Node resource) {
      return List.of(
          new Clause.Filter(
              Expressions.notExists(
                  List.of(new Clause.Match(resource, property, Var.alloc("any"))))));
    }
  }

  /** Everything passes. */
  record None() implements Guard {
    @Override
    public List<Clause> on(Node resource) {
      return List.of();
    }
  }
}
