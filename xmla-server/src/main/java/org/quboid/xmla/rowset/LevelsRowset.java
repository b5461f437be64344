package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;
import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_INT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_SHORT;

import org.olap4j.metadata.Datatype;
import org.olap4j.metadata.Level;

/** The levels, from the top of each hierarchy down. */
final class LevelsRowset {
  static final Rowset<InCube<Level>> ROWSET =
      RowsetBuilder.inCubes("MDSCHEMA_LEVELS", Scope::levels)
          .text("DIMENSION_UNIQUE_NAME", row -> row.part().getDimension().getUniqueName())
          .text("HIERARCHY_UNIQUE_NAME", row -> row.part().getHierarchy().getUniqueName())
          .text("LEVEL_NAME", InCube::name)
          .text("LEVEL_UNIQUE_NAME", InCube::uniqueName)
          .blank(ColumnType.UUID, "LEVEL_GUID")
          .text("LEVEL_CAPTION", InCube::caption)
          .column("LEVEL_NUMBER", UNSIGNED_INT, row -> row.part().getDepth())
          .column("LEVEL_CARDINALITY", UNSIGNED_INT, row -> row.part().getCardinality())
          .column("LEVEL_TYPE", INT, row -> row.part().getLevelType().xmlaOrdinal())
          .text("DESCRIPTION", InCube::description)
          .constant("CUSTOM_ROLLUP_SETTINGS", INT, 0)
          .constant("LEVEL_UNIQUE_SETTINGS", INT, 0)
          .column("LEVEL_IS_VISIBLE", BOOLEAN, InCube::isVisible)
          .blank(TEXT, "LEVEL_ORDERING_PROPERTY")
          .constant("LEVEL_DBTYPE", INT, Datatype.STRING.xmlaOrdinal())
          .blank(
              TEXT,
              "LEVEL_MASTER_UNIQUE_NAME",
              "LEVEL_NAME_SQL_COLUMN_NAME",
              "LEVEL_KEY_SQL_COLUMN_NAME",
              "LEVEL_UNIQUE_NAME_SQL_COLUMN_NAME")
          .text(
              "LEVEL_ATTRIBUTE_HIERARCHY_NAME",
              row ->
                  Origin.isAttribute(row.part().getHierarchy())
                          && row.part().getLevelType() != Level.Type.ALL
                      ? row.part().getHierarchy().getName()
                      : null)
          .constant("LEVEL_KEY_CARDINALITY", UNSIGNED_SHORT, 1)
          .column("LEVEL_ORIGIN", UNSIGNED_SHORT, row -> Origin.of(row.part().getHierarchy()))
          .restrictBy(
              "DIMENSION_UNIQUE_NAME", "HIERARCHY_UNIQUE_NAME", "LEVEL_NAME", "LEVEL_UNIQUE_NAME")
          .restrictByMask("LEVEL_ORIGIN", row -> Origin.of(row.part().getHierarchy()))
          .restrictByCubeSource()
          .restrictByVisibility("LEVEL_VISIBILITY", InCube::isVisible)
          .build();

  private LevelsRowset() {}
}
