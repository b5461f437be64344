package org.quboid.store.endpoint;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.E_IRI;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_IsBlank;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;

/** Fuseki numbers the blank nodes of each reply anew, but its IRI function tells their labels. */
record RenamedBlanks() implements Repair {
  @Override
  public boolean isNeededFor(Node term) {
    return term.isBlank();
  }

  @Override
  public List<Expr> extras(Expr column) {
    return List.of(
        new E_If(new E_IsBlank(column), new E_Str(new E_IRI(column)), NodeValue.nvEmptyString));
  }

  @Override
  public Optional<Node> restore(Node term, List<Node> extras) {
    return Optional.of(extras.get(0).getLiteralLexicalForm())
        .filter(iri -> iri.startsWith("_:"))
        .map(iri -> NodeFactory.createBlankNode(iri.substring(2)));
  }
}
