package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.DATE_TIME;
import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import org.olap4j.metadata.Catalog;

/** All catalogs, whichever is in use. */
final class CatalogsRowset {
  private static final int MULTIDIMENSIONAL = 0;

  static final Rowset<Catalog> ROWSET =
      RowsetBuilder.<Catalog>of("DBSCHEMA_CATALOGS", scope -> scope.connection().getOlapCatalogs())
          .text("CATALOG_NAME", Catalog::getName)
          .constant("DESCRIPTION", TEXT, "")
          .blank(TEXT, "ROLES")
          .blank(DATE_TIME, "DATE_MODIFIED")
          .constant("TYPE", INT, MULTIDIMENSIONAL)
          .text("DATABASE_ID", Catalog::getName)
          .restrictBy("CATALOG_NAME")
          .build();

  private CatalogsRowset() {}
}
