package org.quboid.store.endpoint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementUnion;

/**
 * Gathers the lists of terms in one group of patterns, and makes one test for each variable.
 * Virtuoso drops VALUES inside GRAPH or UNION, and heeds only one of two lists for a variable.
 */
final class VirtuosoLists {
  private static final int MOST_PAIRS = 10_000;

  private final List<TriplePath> triples;
  private final Set<Var> bound;
  private final Map<Node, Set<Node>> lists = new LinkedHashMap<>();

  VirtuosoLists(Element group) {
    triples = triples(group).toList();
    bound = bound(group);
  }

  /** Returns the variables that are sure to be bound, and to no literal. */
  static Set<Var> resources(Element group) {
    Set<Var> resources = new HashSet<>(variables(triples(group).map(TriplePath::getSubject)));
    VirtuosoLists gathered = new VirtuosoLists(group);
    parts(group).forEach(gathered::takes);
    gathered.lists.forEach(
        (variable, terms) -> {
          if (terms.stream().noneMatch(Node::isLiteral)) {
            resources.add(Var.alloc(variable));
          }
        });
    return resources;
  }

  /** Takes a part of the group if it is a list for a variable that the group's triples bind. */
  boolean takes(Element part) {
    if (part instanceof ElementFilter filter) {
      Set<Var> tested = filter.getExpr().getVarsMentioned();
      List<Node> terms = new ArrayList<>();
      boolean isList =
          tested.size() == 1 && bound.containsAll(tested) && gather(filter.getExpr(), terms);
      if (isList) {
        require(tested.iterator().next(), terms);
      }
      return isList;
    }
    List<ElementData> tables = tables(part);
    if (tables.isEmpty()
        || tables.get(0).getVars().size() != 1
        || !bound.containsAll(tables.get(0).getVars())) {
      return false;
    }
    Var column = tables.get(0).getVars().get(0);
    require(
        column,
        tables.stream()
            .flatMap(table -> table.getRows().stream())
            .map(row -> row.get(column))
            .toList());
    return true;
  }

  void require(Var variable, List<Node> terms) {
    lists
        .computeIfAbsent(variable, unused -> new LinkedHashSet<>(terms))
        .retainAll(new HashSet<>(terms));
  }

  List<Expr> lists() {
    List<Expr> tests = new ArrayList<>();
    lists.forEach(
        (variable, terms) -> {
          Expr test = VirtuosoTests.oneOf(new ExprVar(variable), terms);
          tests.add(multiplies(variable, terms) ? VirtuosoTests.withListsHidden(test) : test);
        });
    return tests;
  }

  /** With lists for both ends of a triple, it would look up every pair. */
  private boolean multiplies(Node object, Set<Node> terms) {
    return terms.stream().noneMatch(Node::isLiteral)
        && triples.stream()
            .filter(triple -> triple.getObject().equals(object))
            .anyMatch(
                triple ->
                    lists.getOrDefault(triple.getSubject(), Set.of()).size() * (long) terms.size()
                        > MOST_PAIRS);
  }

  /** Adds the terms that a test allows for its variable, if that is all that it does. */
  private static boolean gather(Expr test, List<Node> terms) {
    if (test instanceof E_LogicalOr or) {
      return gather(or.getArg1(), terms) && gather(or.getArg2(), terms);
    }
    if (!(test instanceof E_OneOf || test instanceof E_SameTerm)) {
      return false;
    }
    List<Expr> arguments = test.getFunction().getArgs();
    List<Expr> listed = arguments.subList(1, arguments.size());
    listed.stream()
        .filter(Expr::isConstant)
        .forEach(term -> terms.add(term.getConstant().asNode()));
    return arguments.get(0).isVariable() && listed.stream().allMatch(Expr::isConstant);
  }

  /** Returns the tables of a VALUES, or of a UNION of nothing but VALUES for the same variables. */
  private static List<ElementData> tables(Element part) {
    if (!(part instanceof ElementUnion union)) {
      return part instanceof ElementData table ? List.of(table) : List.of();
    }
    List<ElementData> tables = new ArrayList<>();
    for (Element branch : union.getElements()) {
      if (!(branch instanceof ElementGroup group
          && group.size() == 1
          && group.get(0) instanceof ElementData table
          && (tables.isEmpty() || table.getVars().equals(tables.get(0).getVars())))) {
        return List.of();
      }
      tables.add(table);
    }
    return tables;
  }

  /** Returns the variables of a group's triples, and those that each branch of a UNION has. */
  private static Set<Var> bound(Element group) {
    Set<Var> bound =
        new HashSet<>(
            variables(
                triples(group)
                    .flatMap(
                        triple ->
                            Stream.of(
                                triple.getSubject(), triple.getPredicate(), triple.getObject()))));
    for (Element part : parts(group).toList()) {
      if (part instanceof ElementUnion union && !union.getElements().isEmpty()) {
        Set<Var> common = bound(union.getElements().get(0));
        union.getElements().stream().skip(1).forEach(branch -> common.retainAll(bound(branch)));
        bound.addAll(common);
      }
    }
    return bound;
  }

  private static Stream<TriplePath> triples(Element group) {
    return parts(group)
        .flatMap(
            part ->
                part instanceof ElementPathBlock block
                    ? block.getPattern().getList().stream()
                    : Stream.empty());
  }

  private static Stream<Element> parts(Element pattern) {
    if (pattern instanceof ElementGroup group) {
      return group.getElements().stream().flatMap(VirtuosoLists::parts);
    }
    return pattern instanceof ElementNamedGraph graph
        ? parts(graph.getElement())
        : Stream.of(pattern);
  }

  private static Set<Var> variables(Stream<Node> nodes) {
    return nodes.filter(Node::isVariable).map(Var::alloc).collect(Collectors.toSet());
  }
}
