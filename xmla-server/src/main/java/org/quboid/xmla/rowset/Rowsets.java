package org.quboid.xmla.rowset;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.List;
import org.olap4j.OlapConnection;
import org.quboid.xmla.soap.Envelope;
import org.quboid.xmla.soap.Fault;
import org.quboid.xmla.soap.PropertyList;
import org.quboid.xmla.soap.XmlaRequest;

/** Answers Discover. */
public final class Rowsets {
  private static final List<Rowset<?>> ALL =
      List.of(
          DataSourcesRowset.ROWSET,
          ServerPropertiesRowset.ROWSET,
          KeywordsRowset.ROWSET,
          LiteralsRowset.ROWSET,
          CatalogsRowset.ROWSET,
          SchemataRowset.ROWSET,
          ActionsRowset.ROWSET,
          CubesRowset.ROWSET,
          DimensionsRowset.ROWSET,
          FunctionsRowset.ROWSET,
          HierarchiesRowset.ROWSET,
          LevelsRowset.ROWSET,
          MeasuresRowset.ROWSET,
          MembersRowset.ROWSET,
          PropertiesRowset.ROWSET,
          SetsRowset.ROWSET);

  private Rowsets() {}

  /** Finds the rows that a request asks for, and returns what writes them. */
  public static Envelope.Payload discover(
      OlapConnection connection, XmlaRequest.Discover request, String address) throws SQLException {
    request.properties().choice("Format", "Tabular", "Native");
    return discover(named(request.requestType()), new Scope(connection, request, address));
  }

  private static Rowset<?> named(String requestType) {
    for (Rowset<?> rowset : ALL) {
      if (rowset.name().equalsIgnoreCase(requestType)) {
        return rowset;
      }
    }
    throw Fault.unsupported(
        "The request type '%s' is not supported. These are: %s."
            .formatted(requestType, ALL.stream().map(Rowset::name).collect(joining(", "))));
  }

  private static <T> Envelope.Payload discover(Rowset<T> rowset, Scope scope) throws SQLException {
    PropertyList properties = scope.request().properties();
    RowsetWriter<T> writer = new RowsetWriter<>(rowset.columns(scope));
    List<T> rows = properties.wantsData() ? rowset.rows(scope) : List.of();
    return xml -> {
      if (properties.wantsSchema()) {
        writer.writeSchema(xml);
      }
      writer.writeRows(xml, rows);
    };
  }
}
