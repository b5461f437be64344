package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.DATE_TIME;
import static org.quboid.xmla.rowset.ColumnType.TEXT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_INT;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.olap4j.metadata.Cube;
import org.quboid.xmla.soap.Restrictions;

/**
 * What Excel's connection wizard lists beside the cubes: a system table for each, which it does not
 * offer.
 */
final class TablesRowset {
  static final Rowset<InCube<Cube>> ROWSET =
      RowsetBuilder.of("DBSCHEMA_TABLES", TablesRowset::rows)
          .text("TABLE_CATALOG", row -> row.cube().getSchema().getCatalog().getName())
          .text("TABLE_SCHEMA", InCube::name)
          .text("TABLE_NAME", InCube::name)
          .constant("TABLE_TYPE", TEXT, "SYSTEM TABLE")
          .blank(ColumnType.UUID, "TABLE_GUID")
          .text("DESCRIPTION", InCube::description)
          .blank(UNSIGNED_INT, "TABLE_PROPID")
          .blank(DATE_TIME, "DATE_CREATED", "DATE_MODIFIED")
          .constant("TABLE_OLAP_TYPE", TEXT, "MEASURE_GROUP")
          .restrictBy(
              "TABLE_CATALOG", "TABLE_SCHEMA", "TABLE_NAME", "TABLE_TYPE", "TABLE_OLAP_TYPE")
          .build();

  private TablesRowset() {}

  private static List<InCube<Cube>> rows(Scope scope) throws SQLException {
    Set<String> catalogs = scope.restrictions().values("TABLE_CATALOG");
    return new Scope(
            scope.visit(),
            new Restrictions(catalogs.isEmpty() ? Map.of() : Map.of("CATALOG_NAME", catalogs)))
        .cubes();
  }
}
