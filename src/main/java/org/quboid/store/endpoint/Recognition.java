package org.quboid.store.endpoint;

import java.math.BigDecimal;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.quboid.algebra.QueryContext;
import org.quboid.config.EndpointSettings.Product;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Finds out by a few small queries what kind of store an endpoint is. None reads its data. */
final class Recognition {
  private static final Var TERM = Var.alloc("term");
  private static final Var SUM = Var.alloc("total");
  private static final String LONG_DOUBLE = "1234567.5e0";

  private final Connection connection;
  private final QueryContext context = QueryContext.unlimited();

  Recognition(Address address, Protocol protocol) {
    connection = new Connection(address, protocol, new StandardDialect(true), Graphs.OWN);
  }

  /** Returns the dialect. It asks even if one is configured, so that a wrong URL fails here. */
  EndpointDialect dialect(Optional<Product> configured) {
    Protocol.Reply echo =
        connection.send(Select.of(values(XSDDatatype.XSDdouble, LONG_DOUBLE), TERM), context);
    return switch (configured.orElseGet(() -> product(echo))) {
      case JENA -> new FusekiDialect();
      case VIRTUOSO -> new VirtuosoDialect();
      case STANDARD ->
          new StandardDialect(
              adds(XSDDatatype.XSDdecimal, "9007199254740992.0", "0.01")
                  && adds(XSDDatatype.XSDinteger, "9223372036854775807", "9223372036854775806"));
    };
  }

  private static Product product(Protocol.Reply echo) {
    HttpHeaders headers = echo.headers();
    String server = headers.firstValue("Server").orElse("");
    if (server.contains("Fuseki") || headers.firstValue("Fuseki-Request-Id").isPresent()) {
      return Product.JENA;
    }
    // A proxy may hide its name, but not its six digits.
    return server.contains("Virtuoso") || text(echo, TERM).equals("1.23457e+06")
        ? Product.VIRTUOSO
        : Product.STANDARD;
  }

  private boolean adds(XSDDatatype type, String first, String second) {
    Select sum =
        Select.of(values(type, first, second)).aggregating(SUM, new AggSum(new ExprVar(TERM)));
    try {
      Number found = Numbers.parse(text(connection.send(sum, context), SUM));
      return found instanceof BigDecimal exact
          && exact.compareTo(new BigDecimal(first).add(new BigDecimal(second))) == 0;
    } catch (QuboidException overflow) {
      return false;
    }
  }

  private static List<Clause> values(XSDDatatype type, String... numbers) {
    return List.of(
        Clause.Values.of(
            TERM,
            Stream.of(numbers).map(text -> NodeFactory.createLiteralDT(text, type)).toList()));
  }

  private static String text(Protocol.Reply reply, Var variable) {
    Node term = reply.rows().isEmpty() ? null : reply.rows().get(0).get(variable);
    return term != null && term.isLiteral() ? term.getLiteralLexicalForm() : "";
  }
}
