package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;
import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.SHORT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_INT;

import java.util.List;
import org.olap4j.metadata.Dimension;
import org.olap4j.metadata.Level;

/** The dimensions, {@code [Measures]} among them. */
final class DimensionsRowset {
  static final Rowset<InCube<Dimension>> ROWSET =
      RowsetBuilder.inCubes("MDSCHEMA_DIMENSIONS", Scope::dimensions)
          .text("DIMENSION_NAME", InCube::name)
          .text("DIMENSION_UNIQUE_NAME", InCube::uniqueName)
          .blank(ColumnType.UUID, "DIMENSION_GUID")
          .text("DIMENSION_CAPTION", InCube::caption)
          .column(
              "DIMENSION_ORDINAL",
              UNSIGNED_INT,
              row -> row.cube().getDimensions().indexOf(row.part()))
          .column("DIMENSION_TYPE", SHORT, row -> row.part().getDimensionType().xmlaOrdinal())
          .column("DIMENSION_CARDINALITY", UNSIGNED_INT, row -> cardinality(row.part()))
          .text("DEFAULT_HIERARCHY", row -> row.part().getDefaultHierarchy().getUniqueName())
          .text("DESCRIPTION", InCube::description)
          .constant("IS_VIRTUAL", BOOLEAN, false)
          .constant("IS_READWRITE", BOOLEAN, false)
          .constant("DIMENSION_UNIQUE_SETTINGS", INT, 0)
          .blank(TEXT, "DIMENSION_MASTER_NAME")
          .column("DIMENSION_IS_VISIBLE", BOOLEAN, InCube::isVisible)
          .restrictBy("DIMENSION_NAME", "DIMENSION_UNIQUE_NAME")
          .restrictByCubeSource()
          .restrictByVisibility("DIMENSION_VISIBILITY", InCube::isVisible)
          .build();

  private DimensionsRowset() {}

  private static int cardinality(Dimension dimension) {
    List<Level> levels = dimension.getDefaultHierarchy().getLevels();
    return levels.get(levels.size() - 1).getCardinality();
  }
}
