package org.quboid.catalog;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/** A graph pattern that leads from one resource to another, or to a value. */
public sealed interface Link {
  List<Clause> between(Node from, Node to);

  static Link anyOf(List<Link> links) {
    return links.size() == 1 ? links.get(0) : new Union(links);
  }

  /** One triple. */
  record Property(Node property) implements Link {
    @Override
    public List<Clause> between(Node from, Node to) {
      return List.of(new Clause.Match(from, property, to));
    }
  }

  /** One triple, followed from its object. */
  record Inverse(Node property) implements Link {
    @Override
    public List<Clause> between(Node from, Node to) {
      return List.of(new Clause.Match(to, property, from));
    }
  }

  /** One link, and then another. */
  record Path(Link first, Link second) implements Link {
    @Override
    public List<Clause> between(Node from, Node to) {
      Var middle = inner(this, from, to);
      return Clause.concat(first.between(from, middle), second.between(middle, to));
    }
  }

  /** One link, and another for the resources that lack it. */
  record Fallback(Link first, Link second) implements Link {
    @Override
    public List<Clause> between(Node from, Node to) {
      Clause lacking =
          new Clause.Filter(Expressions.notExists(first.between(from, inner(this, from, to))));
      return List.of(
          new Clause.Either(
              List.of(
                  first.between(from, to),
                  Clause.concat(second.between(from, to), List.of(lacking)))));
    }
  }

  /** Any of several links. */
  record Union(List<Link> links) implements Link {
    @Override
    public List<Clause> between(Node from, Node to) {
      return List.of(
          new Clause.Either(links.stream().map(link -> link.between(from, to)).toList()));
    }
  }

  /** A link, but for some targets that stand for a missing value. */
  record Except(Link link, List<Node> missing) implements Link {
    @Override
    public List<Clause> between(Node from, Node to) {
      return Clause.concat(link.between(from, to), new Guard.Listed(missing, false).on(to));
    }
  }

  /** The way to a level of a {@link Tree}, which is followed in memory and has no pattern. */
  record InTree() implements Link {
    @Override
    public List<Clause> between(Node from, Node to) {
      throw new IllegalStateException("A store is never asked for a level of a tree.");
    }
  }

  /** Names a variable so that no other use of a link in the same query has it. */
  private static Var inner(Link link, Node from, Node to) {
    return Var.alloc("via" + Integer.toHexString((link + " " + from + " " + to).hashCode()));
  }
}
