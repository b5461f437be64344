package org.quboid.xmla;

import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.olap4j.CellSet;
import org.olap4j.OlapParameterMetaData;
import org.olap4j.OlapStatement;
import org.quboid.mdx.syntax.Drafts;
import org.quboid.mdx.syntax.SystemQuery;
import org.quboid.xmla.cellset.CellSetWriter;
import org.quboid.xmla.rowset.FlatCellSet;
import org.quboid.xmla.rowset.ResultRows;
import org.quboid.xmla.rowset.Rowsets;
import org.quboid.xmla.rowset.Visit;
import org.quboid.xmla.session.Session;
import org.quboid.xmla.soap.Envelope;
import org.quboid.xmla.soap.Namespaces;
import org.quboid.xmla.soap.XmlaRequest;

/** Runs one statement, and writes its result in the form that fits it. */
record Execution(Visit visit, Envelope reply, Trace trace) {
  void run(XmlaRequest.Execute request) throws IOException, SQLException {
    String text = request.statement();
    if (text.isBlank()) {
      reply.writeEmpty();
      return;
    }
    boolean tabular =
        visit
            .properties()
            .choice("Format", "Multidimensional", "Native", "Tabular")
            .equals("Tabular");
    visit.properties().choice("AxisFormat", "TupleFormat", "CustomFormat");
    Optional<SystemQuery> system = SystemQuery.parse(text, request.parameters());
    if (system.isPresent()) {
      writeRows(Rowsets.query(visit, system.get()));
      return;
    }
    try (Statement statement =
            request.parameters().isEmpty()
                ? visit.connection().createStatement()
                : visit.connection().prepareStatement(text);
        ResultSet result = result(statement, request)) {
      if (result == null || statement.getUpdateCount() == 0) {
        reply.writeEmpty();
      } else if (!(result instanceof CellSet cells)) {
        writeRows(ResultRows.of(result, visit));
      } else if (tabular) {
        writeRows(FlatCellSet.of(cells, visit));
      } else {
        reply.writeResult(
            "Execute",
            Namespaces.CELL_SET,
            new CellSetWriter(cells, visit.properties(), visit.dialect()));
      }
    }
  }

  private @Nullable ResultSet result(Statement statement, XmlaRequest.Execute request)
      throws SQLException {
    statement.setQueryTimeout(visit.properties().timeout());
    trace.follow(statement);
    try (Session.Run running =
        visit.session().map(session -> session.running(statement)).orElse(() -> {})) {
      String text = request.statement();
      boolean rows = Drafts.isDrillThrough(text);
      if (statement instanceof PreparedStatement prepared && (rows || Drafts.isQuery(text))) {
        bind(prepared, request.parameters());
        return prepared.executeQuery();
      }
      return rows
          ? statement.executeQuery(text)
          : ((OlapStatement) statement).executeOlapQuery(text);
    } finally {
      trace.ran(statement);
    }
  }

  /** Clients send their parameters with every statement, so one that the text lacks is no error. */
  private static void bind(PreparedStatement statement, Map<String, @Nullable Object> values)
      throws SQLException {
    OlapParameterMetaData parameters = (OlapParameterMetaData) statement.getParameterMetaData();
    for (int number = 1; number <= parameters.getParameterCount(); number++) {
      if (values.containsKey(parameters.getParameterName(number))) {
        statement.setObject(number, values.get(parameters.getParameterName(number)));
      }
    }
  }

  private void writeRows(Envelope.Payload rows) throws IOException, SQLException {
    reply.writeResult("Execute", Namespaces.ROWSET, rows);
  }
}
