package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.List;

/** The server, as the one data source. */
final class DataSourcesRowset {
  static final String NAME = "Quboid";

  /**
   * olap4j's client looks members up one request each, unless it finds "Provider=Mondrian" in the
   * data source's name (release 1.2.0) or "Mondrian" in its info (later ones).
   */
  static final String INFO = "DataSource=Quboid;Provider=Mondrian-compatible";

  static final Rowset<Scope> ROWSET =
      RowsetBuilder.<Scope>of("DISCOVER_DATASOURCES", scope -> List.of(scope))
          .constant("DataSourceName", TEXT, INFO)
          .text(
              "DataSourceDescription",
              scope ->
                  "RDF data cubes, served by Quboid "
                      + scope.connection().getMetaData().getDatabaseProductVersion())
          .text("URL", scope -> scope.visit().address())
          .constant("DataSourceInfo", TEXT, INFO)
          .constant("ProviderName", TEXT, NAME)
          .constant("ProviderType", TEXT, "MDP")
          .constant("AuthenticationMode", TEXT, "Unauthenticated")
          .restrictBy("DataSourceName", "URL", "ProviderName", "ProviderType", "AuthenticationMode")
          .build();

  private DataSourcesRowset() {}
}
