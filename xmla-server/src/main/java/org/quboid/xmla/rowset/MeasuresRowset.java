package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;
import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.SHORT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_SHORT;

import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Measure;
import org.olap4j.metadata.Property.StandardCellProperty;
import org.quboid.driver.QuboidMetadata;

/** The measures. */
final class MeasuresRowset {
  /** OLE DB's MDMEASURE_AGGR_DST, which olap4j lacks. */
  private static final int DISTINCT_COUNT = 8;

  static final Rowset<InCube<Measure>> ROWSET =
      RowsetBuilder.<Measure>inCubes(
              "MDSCHEMA_MEASURES", scope -> Scope.parts(scope.cubes(), Cube::getMeasures))
          .text("MEASURE_NAME", InCube::name)
          .text("MEASURE_UNIQUE_NAME", InCube::uniqueName)
          .text("MEASURE_CAPTION", InCube::caption)
          .blank(ColumnType.UUID, "MEASURE_GUID")
          .column(
              "MEASURE_AGGREGATOR",
              INT,
              row ->
                  QuboidMetadata.isDistinctCount(row.part())
                      ? DISTINCT_COUNT
                      : row.part().getAggregator().xmlaOrdinal())
          .column("DATA_TYPE", UNSIGNED_SHORT, row -> row.part().getDatatype().xmlaOrdinal())
          .blank(UNSIGNED_SHORT, "NUMERIC_PRECISION")
          .blank(SHORT, "NUMERIC_SCALE")
          .blank(TEXT, "MEASURE_UNITS")
          .text("DESCRIPTION", InCube::description)
          .text("EXPRESSION", row -> QuboidMetadata.formula(row.part()).orElse(null))
          .column("MEASURE_IS_VISIBLE", BOOLEAN, InCube::isVisible)
          .blank(TEXT, "LEVELS_LIST", "MEASURE_NAME_SQL_COLUMN_NAME")
          .text("MEASURE_UNQUALIFIED_CAPTION", InCube::caption)
          .text("MEASUREGROUP_NAME", row -> row.cube().getName())
          .constant("MEASURE_DISPLAY_FOLDER", TEXT, "")
          .text(
              "DEFAULT_FORMAT_STRING",
              row -> row.part().getPropertyValue(StandardCellProperty.FORMAT_STRING))
          .restrictBy("MEASURE_NAME", "MEASURE_UNIQUE_NAME", "MEASUREGROUP_NAME")
          .restrictByCubeSource()
          .restrictByVisibility("MEASURE_VISIBILITY", InCube::isVisible)
          .build();

  private MeasuresRowset() {}
}
