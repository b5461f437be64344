package org.quboid.catalog;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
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

  /** It is among some terms, or it is not. */
  record Listed(List<Node> terms, boolean among) implements Guard {
    private static final int LONGEST_LIST = 1_000;

    @Override
    public List<Clause> on(Node resource) {
      if (!(resource instanceof Var variable)) {
        return terms.contains(resource) == among
            ? List.of()
            : List.of(new Clause.Filter(NodeValue.FALSE));
      }
      // IN compares values, and fails on literals that it cannot compare.
      List<Expr> tests = new ArrayList<>();
      terms.stream()
          .filter(Node::isLiteral)
          .forEach(term -> tests.add(new E_SameTerm(new ExprVar(variable), Expressions.of(term))));
      List<Node> others = terms.stream().filter(term -> !term.isLiteral()).toList();
      for (int start = 0; start < others.size(); start += LONGEST_LIST) {
        tests.add(
            Expressions.oneOf(
                variable, others.subList(start, Math.min(start + LONGEST_LIST, others.size()))));
      }
      Expr listed = tests.isEmpty() ? NodeValue.FALSE : Expressions.or(tests);
      return List.of(new Clause.Filter(among ? listed : Expressions.not(listed)));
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
