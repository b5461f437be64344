package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.TEXT;

import org.olap4j.metadata.Schema;

/** The schemas. */
final class SchemataRowset {
  static final Rowset<Schema> ROWSET =
      RowsetBuilder.of("DBSCHEMA_SCHEMATA", Scope::schemas)
          .text("CATALOG_NAME", schema -> schema.getCatalog().getName())
          .text("SCHEMA_NAME", Schema::getName)
          .blank(TEXT, "SCHEMA_OWNER")
          .restrictBy("CATALOG_NAME", "SCHEMA_NAME", "SCHEMA_OWNER")
          .build();

  private SchemataRowset() {}
}
