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

  /** A link leads from it to one of some values. Such a guard can list them too. */
  record Reaches(Link link, List<Node> values) implements Guard {
    @Override
    public List<Clause> on(Node resource) {
      if (values.size() == 1) {
        return link.between(resource, values.get(0));
      }
      Var reached = Var.alloc("reached" + Integer.toHexString(resource.toString().hashCode()));
      return Clause.concat(
          link.between(resource, reached),
          List.of(new Clause.Filter(Expressions.oneOf(reached, values))));
    }
  }

  /** It passes two guards. */
  record Both(Guard first, Guard second) implements Guard {
    @Override
    public List<Clause> on(Node resource) {
      return Clause.concat(first.on(resource), second.on(resource));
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
