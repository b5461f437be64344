package org.quboid.store.endpoint;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.vocabulary.XSD;
import org.quboid.cube.QuboidException;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** OpenLink Virtuoso 7. */
record VirtuosoDialect() implements EndpointDialect {
  /** Its code for a high limit beside ORDER BY. It takes any limit around a sorted subquery. */
  private static final String TOO_MANY_TO_SORT = "SR353";

  @Override
  public int longestList() {
    return 2_000;
  }

  @Override
  public boolean addsExactly() {
    return true;
  }

  @Override
  public boolean combinesTests() {
    return false;
  }

  @Override
  public List<Binding> answer(Select select, Function<Select, List<Binding>> store) {
    try {
      return VirtuosoSums.answer(select, store);
    } catch (QuboidException failure) {
      if (select.sortKey().isEmpty() || !failure.reason().contains(TOO_MANY_TO_SORT)) {
        throw failure;
      }
      return store.apply(
          Select.of(
                  List.of(new Clause.Nested(select.limitedTo(Query.NOLIMIT))), Columns.keys(select))
              .limitedTo(select.limit()));
    }
  }

  @Override
  public Query adapt(Select select) {
    return VirtuosoSyntax.of(select);
  }

  @Override
  public String write(Select select, Query query) {
    return (VirtuosoSyntax.holdsOrder(select) ? "DEFINE sql:select-option \"order\"\n" : "")
        + EndpointDialect.super.write(select, query);
  }

  @Override
  public String blankNode(String label) {
    return label;
  }

  @Override
  public Optional<Repair> repair() {
    return Optional.of(new RoundedDoubles());
  }

  @Override
  public Map<String, String> deadline(Duration left) {
    return Map.of("timeout", Long.toString(left.toMillis() + 1_000));
  }

  @Override
  public boolean unitesGraphs() {
    return true;
  }

  /** DATATYPE is a stored procedure, which takes a hundred times as long as this. */
  @Override
  public Optional<TypeCodes> typeCodes() {
    return Optional.of(
        new TypeCodes(
            NodeFactory.createURI("bif:__tag"),
            Map.of(
                "189",
                XSD.integer.getURI(),
                "219",
                XSD.decimal.getURI(),
                "191",
                XSD.xdouble.getURI(),
                "190",
                XSD.xfloat.getURI())));
  }
}
