package org.quboid.xmla.rowset;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.List;
import org.quboid.mdx.syntax.SystemQuery;
import org.quboid.xmla.soap.Envelope;
import org.quboid.xmla.soap.Fault;
import org.quboid.xmla.soap.PropertyList;
import org.quboid.xmla.soap.XmlaRequest;

/** Answers Discover, and the queries of {@code $system}. */
public final class Rowsets {
  static final List<Rowset<?>> ALL =
      List.of(
          DataSourcesRowset.ROWSET,
          ServerPropertiesRowset.ROWSET,
          SchemaRowsetsRowset.ROWSET,
          EnumeratorsRowset.ROWSET,
          KeywordsRowset.ROWSET,
          LiteralsRowset.ROWSET,
          SessionsRowset.ROWSET,
          XmlMetadataRowset.ROWSET,
          CatalogsRowset.ROWSET,
          SchemataRowset.ROWSET,
          TablesRowset.ROWSET,
          ActionsRowset.ROWSET,
          CubesRowset.ROWSET,
          DimensionsRowset.ROWSET,
          FunctionsRowset.ROWSET,
          HierarchiesRowset.ROWSET,
          KpisRowset.ROWSET,
          LevelsRowset.ROWSET,
          MeasureGroupsRowset.ROWSET,
          MeasureGroupDimensionsRowset.ROWSET,
          MeasuresRowset.ROWSET,
          MembersRowset.ROWSET,
          PropertiesRowset.ROWSET,
          SetsRowset.ROWSET);

  private Rowsets() {}

  /** Finds the rows that a request asks for, and returns what writes them. */
  public static Envelope.Payload discover(Visit visit, XmlaRequest.Discover request)
      throws SQLException {
    visit.properties().choice("Format", "Tabular", "Native");
    return discover(named(request.requestType()), new Scope(visit, request.restrictions()));
  }

  public static Envelope.Payload query(Visit visit, SystemQuery query) throws SQLException {
    return RowQuery.answer(named(query.rowset().text()), query, visit);
  }

  private static Rowset<?> named(String requestType) {
    for (Rowset<?> rowset : ALL) {
      if (rowset.name().equalsIgnoreCase(requestType)) {
        return rowset;
      }
    }
    if (requestType.matches("(?i)DISCOVER_CSDL_METADATA|TMSCHEMA_.*")) {
      throw Fault.unsupported(
          requestType
              + " is not supported: Quboid has no DAX and no tabular model. In Power BI, choose Import and not Connect live.");
    }
    throw Fault.unsupported(
        "The request type '%s' is not supported. These are: %s."
            .formatted(requestType, ALL.stream().map(Rowset::name).collect(joining(", "))));
  }

  private static <T> Envelope.Payload discover(Rowset<T> rowset, Scope scope) throws SQLException {
    PropertyList properties = scope.visit().properties();
    return new RowsetWriter<>(
        rowset.columns(scope), properties.wantsData() ? rowset.rows(scope) : List.of(), properties);
  }
}
