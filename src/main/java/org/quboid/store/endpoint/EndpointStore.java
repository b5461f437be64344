package org.quboid.store.endpoint;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sys.JenaSystem;
import org.quboid.algebra.QueryContext;
import org.quboid.config.EndpointSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.Warning;
import org.quboid.store.Dialect;
import org.quboid.store.Store;
import org.quboid.store.syntax.Select;

/** A SPARQL 1.1 endpoint. No row of a reply is handed over until all of it is here. */
public final class EndpointStore implements Store {
  private final Connection connection;
  private final RowLimit limit;

  private EndpointStore(Connection connection) {
    this.connection = connection;
    this.limit = new RowLimit(connection);
  }

  /** Connects, and finds out the dialect and the graphs unless the settings give them. */
  public static EndpointStore open(
      String url, EndpointSettings settings, Map<String, String> environment) {
    JenaSystem.init();
    Address address = new Address("endpoint", url, settings.credentials(), environment);
    Protocol protocol = new Protocol(address, settings);
    EndpointDialect dialect = new Recognition(address, protocol).dialect(settings.dialect());
    Connection connection = new Connection(address, protocol, dialect, Graphs.OWN);
    return new EndpointStore(
        connection.over(
            settings.graphs().isEmpty()
                ? new GraphSearch(new EndpointStore(connection), dialect, address).find()
                : Graphs.of(settings.graphs())));
  }

  @Override
  public void select(Select query, QueryContext context, Consumer<Binding> rows) {
    for (Select batch : Batches.of(query, dialect().longestList())) {
      connection.dialect().answer(batch, select -> whole(select, context)).forEach(rows);
    }
    context.check();
  }

  /** Hands over every triple, some perhaps twice, with one page in memory at a time. */
  public void copy(Progress progress, Consumer<Triple> triples) {
    new EndpointCopy(this, connection, progress, triples).run();
  }

  private List<Binding> whole(Select select, QueryContext context) {
    Protocol.Reply reply = connection.send(select, context);
    int rows = reply.rows().size();
    boolean full = rows == select.limit() || Columns.keys(select).isEmpty();
    return full || rows == 0 || !limit.mayHaveCut(reply, context)
        ? reply.rows()
        : new Pages(connection, rows, context).complete(select, reply.rows());
  }

  @Override
  public Dialect dialect() {
    return connection.dialect();
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public List<Warning> warnings() {
    return connection.graphs().warnings();
  }

  /** The JDK's client ends its idle connections when nothing refers to it. */
  @Override
  public void close() {}
}
