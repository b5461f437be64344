package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;
import static org.quboid.xmla.rowset.ColumnType.DATE_TIME;
import static org.quboid.xmla.rowset.ColumnType.TEXT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_SHORT;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.Cube;
import org.quboid.driver.QuboidMetadata;
import org.quboid.xmla.cellset.CellSetWriter;

/** The cubes. A description ends with the cube's warnings. */
final class CubesRowset {
  static final Rowset<InCube<Cube>> ROWSET =
      RowsetBuilder.inCubes("MDSCHEMA_CUBES", Scope::cubes)
          .constant("CUBE_TYPE", TEXT, "CUBE")
          .blank(ColumnType.UUID, "CUBE_GUID")
          .blank(DATE_TIME, "CREATED_ON")
          .column("LAST_SCHEMA_UPDATE", DATE_TIME, CubesRowset::lastRead)
          .blank(TEXT, "SCHEMA_UPDATED_BY")
          .column(
              "LAST_DATA_UPDATE",
              DATE_TIME,
              row -> CellSetWriter.lastDataUpdate(row.cube()).orElse(null))
          .text("DATA_UPDATED_BY", row -> QuboidMetadata.engine(row.cube()).orElse(null))
          .text("DESCRIPTION", InCube::description)
          .column("IS_DRILLTHROUGH_ENABLED", BOOLEAN, row -> row.cube().isDrillThroughEnabled())
          .constant("IS_LINKABLE", BOOLEAN, false)
          .constant("IS_WRITE_ENABLED", BOOLEAN, false)
          .constant("IS_SQL_ENABLED", BOOLEAN, false)
          .text("CUBE_CAPTION", InCube::caption)
          .blank(TEXT, "BASE_CUBE_NAME")
          .constant("CUBE_SOURCE", UNSIGNED_SHORT, RowsetBuilder.SOURCE_CUBE)
          .column("PREFERRED_QUERY_PATTERNS", UNSIGNED_SHORT, CubesRowset::patterns)
          .restrictByCubeSource()
          .restrictBy("BASE_CUBE_NAME")
          .build();

  private CubesRowset() {}

  private static @Nullable Instant lastRead(InCube<Cube> row) {
    return QuboidMetadata.lastRead(row.cube()).orElse(null);
  }

  /** Only with 3 does Excel ask for the types of member values, which its date filters need. */
  private static int patterns(InCube<Cube> row) {
    return row.cube().getHierarchies().stream().anyMatch(Origin::isOfDays) ? 3 : 0;
  }
}
