package org.quboid.store.endpoint;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.jena.query.Query;
import org.quboid.algebra.QueryContext;
import org.quboid.store.syntax.Select;

/** An endpoint whose dialect and graphs are known. */
record Connection(Address address, Protocol protocol, EndpointDialect dialect, Graphs graphs) {
  /** Sends {@code query}, which is {@code select} or a page or a count of it. */
  Protocol.Reply send(Select select, Query query, QueryContext context) {
    graphs.addTo(query);
    Map<String, String> form = new LinkedHashMap<>();
    form.put("query", dialect.write(select, query));
    context.timeLeft().map(dialect::deadline).ifPresent(form::putAll);
    return protocol.send(form, context);
  }

  Protocol.Reply send(Select select, QueryContext context) {
    return send(select, dialect.adapt(select), context);
  }

  Connection over(Graphs others) {
    return new Connection(address, protocol, dialect, others);
  }
}
