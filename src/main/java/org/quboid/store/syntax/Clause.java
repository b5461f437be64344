package org.quboid.store.syntax;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementUnion;

/** One part of a graph pattern. */
public sealed interface Clause {
  void addTo(ElementGroup group);

  /** A triple pattern. */
  record Match(Node subject, Node predicate, Node object) implements Clause {
    @Override
    public void addTo(ElementGroup group) {
      if (group.isEmpty() || !(group.getLast() instanceof ElementPathBlock)) {
        group.addElement(new ElementPathBlock());
      }
      ((ElementPathBlock) group.getLast()).addTriple(Triple.create(subject, predicate, object));
    }
  }

  /** VALUES. */
  record Values(List<Var> variables, List<List<Node>> rows) implements Clause {
    public static Values of(Var variable, Collection<Node> nodes) {
      return new Values(List.of(variable), nodes.stream().map(List::of).toList());
    }

    @Override
    public void addTo(ElementGroup group) {
      ElementData data = new ElementData();
      variables.forEach(data::add);
      for (List<Node> row : rows) {
        BindingBuilder binding = Binding.builder();
        for (int column = 0; column < row.size(); column++) {
          binding.add(variables.get(column), row.get(column));
        }
        data.add(binding.build());
      }
      group.addElement(data);
    }
  }

  /** FILTER. */
  record Filter(Expr test) implements Clause {
    @Override
    public void addTo(ElementGroup group) {
      group.addElement(new ElementFilter(test));
    }
  }

  /** OPTIONAL. */
  record Maybe(List<Clause> clauses) implements Clause {
    @Override
    public void addTo(ElementGroup group) {
      group.addElement(new ElementOptional(group(clauses)));
    }
  }

  /** UNION. */
  record Either(List<List<Clause>> branches) implements Clause {
    @Override
    public void addTo(ElementGroup group) {
      ElementUnion union = new ElementUnion();
      branches.forEach(branch -> union.addElement(group(branch)));
      group.addElement(union);
    }
  }

  /** GRAPH. */
  record InGraph(Node graph, List<Clause> clauses) implements Clause {
    @Override
    public void addTo(ElementGroup group) {
      group.addElement(new ElementNamedGraph(graph, group(clauses)));
    }
  }

  /** A subquery. */
  record Nested(Select select) implements Clause {
    @Override
    public void addTo(ElementGroup group) {
      group.addElement(new ElementSubQuery(select.toQuery()));
    }
  }

  static ElementGroup group(List<Clause> clauses) {
    ElementGroup group = new ElementGroup();
    clauses.forEach(clause -> clause.addTo(group));
    return group;
  }

  static List<Clause> concat(List<Clause> first, List<Clause> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
