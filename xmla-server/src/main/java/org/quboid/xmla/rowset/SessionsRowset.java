package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.DATE_TIME;
import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.List;

/** The client's own session, if it has one. The id of any other would let it take that over. */
final class SessionsRowset {
  static final Rowset<Visit> ROWSET =
      RowsetBuilder.<Visit>of(
              "DISCOVER_SESSIONS",
              scope -> scope.visit().session().isPresent() ? List.of(scope.visit()) : List.of())
          .text("SESSION_ID", visit -> visit.session().orElseThrow().id())
          .blank(INT, "SESSION_SPID", "SESSION_CONNECTION_ID")
          .blank(TEXT, "SESSION_USER_NAME")
          .text("SESSION_CURRENT_DATABASE", visit -> visit.connection().getCatalog())
          .blank(INT, "SESSION_USED_MEMORY")
          .blank(TEXT, "SESSION_PROPERTIES")
          .column("SESSION_START_TIME", DATE_TIME, visit -> visit.session().orElseThrow().started())
          .blank(ColumnType.UNSIGNED_LONG, "SESSION_ELAPSED_TIME_MS")
          .blank(DATE_TIME, "SESSION_LAST_COMMAND_START_TIME", "SESSION_LAST_COMMAND_END_TIME")
          .blank(
              ColumnType.UNSIGNED_LONG,
              "SESSION_LAST_COMMAND_ELAPSED_TIME_MS",
              "SESSION_IDLE_TIME_MS",
              "SESSION_CPU_TIME_MS")
          .blank(TEXT, "SESSION_LAST_COMMAND")
          .constant("SESSION_STATUS", INT, 1)
          .restrictBy(
              "SESSION_ID",
              "SESSION_SPID",
              "SESSION_CONNECTION_ID",
              "SESSION_USER_NAME",
              "SESSION_CURRENT_DATABASE",
              "SESSION_ELAPSED_TIME_MS",
              "SESSION_CPU_TIME_MS",
              "SESSION_IDLE_TIME_MS",
              "SESSION_STATUS")
          .build();

  private SessionsRowset() {}
}
