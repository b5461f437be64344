package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;
import static org.quboid.xmla.rowset.ColumnType.DATE_TIME;
import static org.quboid.xmla.rowset.ColumnType.TEXT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_SHORT;

import org.olap4j.metadata.Cube;

/** The cubes. A description ends with the cube's warnings. */
final class CubesRowset {
  static final Rowset<InCube<Cube>> ROWSET =
      RowsetBuilder.inCubes("MDSCHEMA_CUBES", Scope::cubes)
          .constant("CUBE_TYPE", TEXT, "CUBE")
          .blank(TEXT, "CUBE_GUID")
          .blank(DATE_TIME, "CREATED_ON", "LAST_SCHEMA_UPDATE")
          .blank(TEXT, "SCHEMA_UPDATED_BY")
          .blank(DATE_TIME, "LAST_DATA_UPDATE")
          .blank(TEXT, "DATA_UPDATED_BY")
          .text("DESCRIPTION", InCube::description)
          // The driver's answer would not do: Execute sends no rowsets.
          .constant("IS_DRILLTHROUGH_ENABLED", BOOLEAN, false)
          .constant("IS_LINKABLE", BOOLEAN, false)
          .constant("IS_WRITE_ENABLED", BOOLEAN, false)
          .constant("IS_SQL_ENABLED", BOOLEAN, false)
          .text("CUBE_CAPTION", InCube::caption)
          .blank(TEXT, "BASE_CUBE_NAME")
          .constant("CUBE_SOURCE", UNSIGNED_SHORT, RowsetBuilder.SOURCE_CUBE)
          .constant("PREFERRED_QUERY_PATTERNS", UNSIGNED_SHORT, 0)
          .restrictByCubeSource()
          .restrictBy("BASE_CUBE_NAME")
          .build();

  private CubesRowset() {}
}
