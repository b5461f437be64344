package org.quboid.store.endpoint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.quboid.algebra.QueryContext;
import org.quboid.store.syntax.Select;

/** An endpoint whose dialect and graphs are known. Its replies have their terms right. */
final class Connection {
  private final Address address;
  private final Protocol protocol;
  private final EndpointDialect dialect;
  private final Graphs graphs;
  private final Optional<Repairs> repairs;

  Connection(Address address, Protocol protocol, EndpointDialect dialect, Graphs graphs) {
    this.address = address;
    this.protocol = protocol;
    this.dialect = dialect;
    this.graphs = graphs;
    this.repairs = dialect.repair().map(repair -> new Repairs(repair, address));
  }

  Address address() {
    return address;
  }

  EndpointDialect dialect() {
    return dialect;
  }

  Graphs graphs() {
    return graphs;
  }

  Connection over(Graphs others) {
    return new Connection(address, protocol, dialect, others);
  }

  Protocol.Reply send(Select select, QueryContext context) {
    return send(select, dialect.adapt(select), context);
  }

  /** Sends {@code query}, which is {@code select} or a page or a count of it. */
  Protocol.Reply send(Select select, Query query, QueryContext context) {
    Function<Query, Protocol.Reply> sender = sent -> post(select, sent, context);
    Protocol.Reply reply =
        repairs.isPresent() ? repairs.get().send(query, sender) : sender.apply(query);
    return dialect.namesBlankNodes() ? reply : withOwnBlanks(reply);
  }

  private Protocol.Reply post(Select select, Query query, QueryContext context) {
    Map<String, String> form = new LinkedHashMap<>();
    query.getGraphURIs().addAll(graphs.merged());
    query.getNamedGraphURIs().addAll(graphs.named());
    form.put("query", dialect.write(select, query));
    // It may become a subquery, which names no graphs.
    query.getGraphURIs().clear();
    query.getNamedGraphURIs().clear();
    context.timeLeft().map(dialect::deadline).ifPresent(form::putAll);
    return protocol.send(form, context);
  }

  /** The same label in two replies need not be the same node. */
  private static Protocol.Reply withOwnBlanks(Protocol.Reply reply) {
    String scope = UUID.randomUUID() + "-";
    List<Binding> rows = new ArrayList<>();
    for (Binding row : reply.rows()) {
      BindingBuilder renamed = Binding.builder();
      row.forEach(
          (column, term) ->
              renamed.add(
                  column,
                  term.isBlank()
                      ? NodeFactory.createBlankNode(scope + term.getBlankNodeLabel())
                      : term));
      rows.add(renamed.build());
    }
    return new Protocol.Reply(reply.headers(), rows);
  }
}
