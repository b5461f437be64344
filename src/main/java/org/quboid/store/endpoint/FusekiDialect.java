package org.quboid.store.endpoint;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;
import org.quboid.store.syntax.Select;

/** Apache Jena behind HTTP. */
record FusekiDialect() implements EndpointDialect {
  @Override
  public int longestList() {
    return 2_000;
  }

  @Override
  public boolean addsExactly() {
    return true;
  }

  @Override
  public Query adapt(Select select) {
    Query query = select.toQuery();
    shieldFilters(query);
    return query;
  }

  @Override
  public String blankNode(String label) {
    return "_:" + label;
  }

  @Override
  public Optional<Repair> repair() {
    return Optional.of(new RenamedBlanks());
  }

  @Override
  public boolean listsGraphs() {
    return true;
  }

  @Override
  public Map<String, String> deadline(Duration left) {
    return Map.of("timeout", Long.toString(left.toSeconds() + 2));
  }

  @Override
  public Optional<String> defaultGraph() {
    return Optional.of(Quad.defaultGraphIRI.getURI());
  }

  /** Jena turns OR into a union, which has a row twice where both sides hold. */
  private static void shieldFilters(Query query) {
    ElementWalker.walk(
        query.getQueryPattern(),
        new ElementVisitorBase() {
          @Override
          public void visit(ElementGroup group) {
            group.getElements().replaceAll(FusekiDialect::shielded);
          }

          @Override
          public void visit(ElementSubQuery nested) {
            shieldFilters(nested.getQuery());
          }
        });
  }

  private static Element shielded(Element part) {
    return part instanceof ElementFilter filter
        ? new ElementFilter(new E_Coalesce(new ExprList(filter.getExpr())))
        : part;
  }
}
