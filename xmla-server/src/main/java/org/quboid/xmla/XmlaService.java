package org.quboid.xmla;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDataSource;
import org.olap4j.OlapStatement;
import org.olap4j.metadata.Catalog;
import org.quboid.mdx.syntax.Drafts;
import org.quboid.xmla.cellset.CellSetWriter;
import org.quboid.xmla.cellset.Dialect;
import org.quboid.xmla.rowset.Rowsets;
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

  public XmlaService(OlapDataSource source) {
    this.source = source;
  }

  /**
   * Streams the reply to a request. After a failure, which {@link Fault#of} translates, what has
   * been written is not well-formed.
   */
  public void answer(InputStream body, Client client, OutputStream reply)
      throws IOException, SQLException {
    XmlaRequest request = RequestReader.read(body);
    try (OlapConnection connection = source.getConnection()) {
      configure(connection, request.properties());
      if (request instanceof XmlaRequest.Discover discover) {
        Envelope.Payload rows = Rowsets.discover(connection, discover, client.address());
        Envelope.writeResult(reply, "Discover", Namespaces.ROWSET, rows);
      } else {
        execute(connection, (XmlaRequest.Execute) request, client, reply);
      }
    }
  }

  private static void configure(OlapConnection connection, PropertyList properties)
      throws SQLException {
    properties.locale().ifPresent(connection::setLocale);
    Optional<String> asked = properties.catalog();
    if (asked.isPresent()) {
      List<String> names = connection.getOlapCatalogs().stream().map(Catalog::getName).toList();
      if (!names.contains(asked.get())) {
        throw Fault.invalid(
            "There is no catalog '%s'. The catalogs are: %s."
                .formatted(asked.get(), String.join(", ", names)));
      }
      connection.setCatalog(asked.get());
    }
  }

  private static void execute(
      OlapConnection connection, XmlaRequest.Execute request, Client client, OutputStream reply)
      throws IOException, SQLException {
    if (request.statement().isBlank()) {
      writeEmpty(reply);
      return;
    }
    if (Drafts.isDrillThrough(request.statement())) {
      throw Fault.unsupported(
          "DRILLTHROUGH is not supported over XMLA yet. The driver and quboid query have it.");
    }
    PropertyList properties = request.properties();
    properties.choice("Format", "Multidimensional", "Native");
    properties.choice("AxisFormat", "TupleFormat");
    try (OlapStatement statement = connection.createStatement()) {
      statement.setQueryTimeout(properties.timeout());
      try (CellSet cellSet = statement.executeOlapQuery(request.statement())) {
        if (statement.getUpdateCount() == 0) {
          writeEmpty(reply);
          return;
        }
        Dialect dialect = Dialect.ofUserAgent(client.userAgent());
        Envelope.writeResult(
            reply, "Execute", Namespaces.CELL_SET, new CellSetWriter(cellSet, properties, dialect));
      }
    }
  }

  private static void writeEmpty(OutputStream reply) throws IOException, SQLException {
    Envelope.writeResult(reply, "Execute", Namespaces.EMPTY, xml -> {});
  }
}
