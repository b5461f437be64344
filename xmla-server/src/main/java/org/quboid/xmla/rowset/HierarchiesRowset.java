package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;
import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.SHORT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_INT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_SHORT;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.quboid.driver.QuboidMetadata;

/** The hierarchies. */
final class HierarchiesRowset {
  private static final int FULLY_BALANCED = 0;
  private static final int UNBALANCED = 2;

  static final Rowset<InCube<Hierarchy>> ROWSET =
      RowsetBuilder.inCubes("MDSCHEMA_HIERARCHIES", Scope::hierarchies)
          .text("DIMENSION_UNIQUE_NAME", row -> row.part().getDimension().getUniqueName())
          .text("HIERARCHY_NAME", InCube::name)
          .text("HIERARCHY_UNIQUE_NAME", InCube::uniqueName)
          .blank(ColumnType.UUID, "HIERARCHY_GUID")
          .text("HIERARCHY_CAPTION", InCube::caption)
          .column(
              "DIMENSION_TYPE",
              SHORT,
              row -> row.part().getDimension().getDimensionType().xmlaOrdinal())
          .column("HIERARCHY_CARDINALITY", UNSIGNED_INT, row -> cardinality(row.part()))
          .text("DEFAULT_MEMBER", row -> row.part().getDefaultMember().getUniqueName())
          .text("ALL_MEMBER", row -> allMember(row.part()))
          .text("DESCRIPTION", InCube::description)
          .column(
              "STRUCTURE",
              SHORT,
              row -> QuboidMetadata.isBalanced(row.part()) ? FULLY_BALANCED : UNBALANCED)
          .constant("IS_VIRTUAL", BOOLEAN, false)
          .constant("IS_READWRITE", BOOLEAN, false)
          .constant("DIMENSION_UNIQUE_SETTINGS", INT, 0)
          .blank(TEXT, "DIMENSION_MASTER_UNIQUE_NAME")
          .column("DIMENSION_IS_VISIBLE", BOOLEAN, row -> row.part().getDimension().isVisible())
          .column(
              "HIERARCHY_ORDINAL",
              UNSIGNED_INT,
              row -> row.cube().getHierarchies().indexOf(row.part()))
          .constant("DIMENSION_IS_SHARED", BOOLEAN, true)
          .column("HIERARCHY_IS_VISIBLE", BOOLEAN, InCube::isVisible)
          .column("HIERARCHY_ORIGIN", UNSIGNED_SHORT, row -> Origin.of(row.part()))
          .constant("HIERARCHY_DISPLAY_FOLDER", TEXT, "")
          .blank(UNSIGNED_SHORT, "INSTANCE_SELECTION")
          .blank(SHORT, "GROUPING_BEHAVIOR")
          .blank(TEXT, "STRUCTURE_TYPE")
          .restrictBy("DIMENSION_UNIQUE_NAME", "HIERARCHY_NAME", "HIERARCHY_UNIQUE_NAME")
          .restrictByMask("HIERARCHY_ORIGIN", row -> Origin.of(row.part()))
          .restrictByCubeSource()
          .restrictByVisibility("HIERARCHY_VISIBILITY", InCube::isVisible)
          .build();

  private HierarchiesRowset() {}

  private static int cardinality(Hierarchy hierarchy) {
    return hierarchy.getLevels().stream().mapToInt(Level::getCardinality).sum();
  }

  private static @Nullable String allMember(Hierarchy hierarchy) throws SQLException {
    return hierarchy.hasAll() ? hierarchy.getRootMembers().get(0).getUniqueName() : null;
  }
}
