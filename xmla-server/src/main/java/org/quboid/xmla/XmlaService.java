package org.quboid.xmla;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDataSource;
import org.olap4j.metadata.Catalog;
import org.quboid.xmla.cellset.Dialect;
import org.quboid.xmla.rowset.Rowsets;
import org.quboid.xmla.rowset.Visit;
import org.quboid.xmla.session.Session;
import org.quboid.xmla.session.Sessions;
import org.quboid.xmla.soap.Envelope;
import org.quboid.xmla.soap.Fault;
import org.quboid.xmla.soap.Namespaces;
import org.quboid.xmla.soap.PropertyList;
import org.quboid.xmla.soap.RequestReader;
import org.quboid.xmla.soap.XmlaRequest;

/** Answers XMLA requests, each on a connection of its own. Any number of threads may call it. */
public final class XmlaService {
  /**
   * What the transport knows of a client.
   *
   * @param address where it reached the server
   * @param userAgent empty if it gave none
   */
  public record Client(String address, String userAgent) {}

  private final OlapDataSource source;
  private final Map<String, String> announced;
  private final Optional<Consumer<String>> log;
  private final Sessions sessions = new Sessions(InstantSource.system());

  /**
   * Serves a data source.
   *
   * @param announced values of DISCOVER_PROPERTIES that replace the usual ones
   * @param log takes an account of each request
   */
  public XmlaService(
      OlapDataSource source, Map<String, String> announced, Optional<Consumer<String>> log) {
    this.source = source;
    this.announced = announced;
    this.log = log;
  }

  /**
   * Streams the reply to a request. After a failure, which {@link Fault#of} translates, what has
   * been written is not well-formed.
   */
  public void answer(byte[] body, Client client, OutputStream reply)
      throws IOException, SQLException {
    try (Trace trace = new Trace(log, client)) {
      try {
        XmlaRequest request = RequestReader.read(body);
        trace.request(request);
        answer(request, client, reply, trace);
      } catch (IOException | SQLException | RuntimeException | VirtualMachineError failure) {
        trace.failed(failure);
        throw failure;
      }
    }
  }

  private void answer(XmlaRequest request, Client client, OutputStream out, Trace trace)
      throws IOException, SQLException {
    Optional<Session> session = session(request.header());
    boolean ends = request.header() instanceof XmlaRequest.InSession header && header.ends();
    // A client that gets a fault never learns the id of the session that it began.
    boolean abandoned = request.header() instanceof XmlaRequest.BeginSession;
    PropertyList properties =
        session.map(open -> open.complete(request.properties())).orElse(request.properties());
    try (OlapConnection connection = source.getConnection()) {
      configure(connection, properties);
      session.ifPresent(open -> open.remember(properties));
      Visit visit =
          new Visit(
              connection,
              properties,
              Dialect.of(client.userAgent(), properties),
              session,
              client.address(),
              announced);
      Envelope reply = new Envelope(out, session.filter(open -> !ends).map(Session::id));
      if (request.method() instanceof XmlaRequest.Discover discover) {
        reply.writeResult("Discover", Namespaces.ROWSET, Rowsets.discover(visit, discover));
      } else if (request.method() instanceof XmlaRequest.Execute execute) {
        new Execution(visit, reply, trace).run(execute);
      } else {
        ((XmlaRequest.Cancel) request.method())
            .session()
            .map(sessions::find)
            .or(() -> session)
            .orElseThrow(
                () ->
                    Fault.invalid(
                        "<Cancel> needs a session: send a Session header, or a <SessionID>."))
            .cancel();
        reply.writeEmpty();
      }
      abandoned = false;
    } finally {
      if (ends || abandoned) {
        sessions.end(session.orElseThrow());
      }
    }
  }

  private Optional<Session> session(XmlaRequest.Header header) {
    if (header instanceof XmlaRequest.InSession named) {
      return Optional.of(sessions.find(named.id()));
    }
    return header instanceof XmlaRequest.BeginSession
        ? Optional.of(sessions.begin())
        : Optional.empty();
  }

  private static void configure(OlapConnection connection, PropertyList properties)
      throws SQLException {
    properties.locale().ifPresent(connection::setLocale);
    Optional<String> asked = properties.catalog();
    if (asked.isPresent()) {
      List<String> names = connection.getOlapCatalogs().stream().map(Catalog::getName).toList();
      connection.setCatalog(
          names.stream()
              .filter(asked.get()::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      Fault.invalid(
                          "There is no catalog '%s'. The catalogs are: %s."
                              .formatted(asked.get(), String.join(", ", names)))));
    }
  }
}
