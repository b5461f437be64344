package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.sql.SQLException;
import java.util.List;
import org.olap4j.metadata.Dimension;

/** The dimensions by which each group of measures can be split: all of its cube's. */
final class MeasureGroupDimensionsRowset {
  static final Rowset<InCube<Dimension>> ROWSET =
      RowsetBuilder.inCubes("MDSCHEMA_MEASUREGROUP_DIMENSIONS", MeasureGroupDimensionsRowset::rows)
          .text("MEASUREGROUP_NAME", row -> row.cube().getName())
          .constant("MEASUREGROUP_CARDINALITY", TEXT, "MANY")
          .text("DIMENSION_UNIQUE_NAME", InCube::uniqueName)
          .constant("DIMENSION_CARDINALITY", TEXT, "ONE")
          .column("DIMENSION_IS_VISIBLE", BOOLEAN, InCube::isVisible)
          .constant("DIMENSION_IS_FACT_DIMENSION", BOOLEAN, false)
          .blank(TEXT, "DIMENSION_PATH")
          .text("DIMENSION_GRANULARITY", row -> row.part().getDefaultHierarchy().getUniqueName())
          .restrictBy("MEASUREGROUP_NAME", "DIMENSION_UNIQUE_NAME")
          .restrictByVisibility("DIMENSION_VISIBILITY", InCube::isVisible)
          .build();

  private MeasureGroupDimensionsRowset() {}

  private static List<InCube<Dimension>> rows(Scope scope) throws SQLException {
    return scope.dimensions().stream()
        .filter(row -> !row.uniqueName().equals("[Measures]"))
        .toList();
  }
}
