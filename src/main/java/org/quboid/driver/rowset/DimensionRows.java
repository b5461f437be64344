package org.quboid.driver.rowset;

import static org.quboid.driver.jdbc.Column.absent;
import static org.quboid.driver.jdbc.Column.flag;
import static org.quboid.driver.jdbc.Column.integer;
import static org.quboid.driver.jdbc.Column.text;

import java.util.List;
import org.quboid.driver.jdbc.Column;
import org.quboid.driver.metadata.DimensionView;
import org.quboid.driver.metadata.HierarchyView;
import org.quboid.driver.metadata.LevelView;
import org.quboid.driver.metadata.MemberView;

/** Dimensions, hierarchies and levels. None of them needs the members of a level read. */
public final class DimensionRows {
  /** OLE DB's MDDIMENSIONS_MEMBER_KEY_UNIQUE. */
  private static final int UNIQUE_KEYS = 1;

  /** OLE DB's MD_STRUCTURE_FULLYBALANCED. A gap in a hierarchy is filled by (Unassigned). */
  private static final int BALANCED = 0;

  /** OLE DB's MD_STRUCTURE_UNBALANCED. */
  private static final int UNBALANCED = 2;

  private DimensionRows() {}

  public static Rows<DimensionView> dimensions(Scope scope, NamePattern name) {
    return Rows.<DimensionView>inCubes(
        DimensionView::cube,
        List.of(
            text("DIMENSION_NAME", DimensionView::getName),
            text("DIMENSION_UNIQUE_NAME", DimensionView::getUniqueName),
            absent("DIMENSION_GUID", Column.Type.TEXT),
            text("DIMENSION_CAPTION", DimensionView::getCaption),
            integer("DIMENSION_ORDINAL", row -> row.cube().dimensions().indexOf(row)),
            integer("DIMENSION_TYPE", row -> row.getDimensionType().xmlaOrdinal()),
            integer("DIMENSION_CARDINALITY", DimensionView::cardinality),
            text("DEFAULT_HIERARCHY", row -> row.getDefaultHierarchy().getUniqueName()),
            Rows.description(DimensionView::getDescription),
            flag("IS_VIRTUAL", row -> false),
            flag("IS_READWRITE", row -> false),
            integer("DIMENSION_UNIQUE_SETTINGS", row -> UNIQUE_KEYS),
            absent("DIMENSION_MASTER_UNIQUE_NAME", Column.Type.TEXT),
            flag("DIMENSION_IS_VISIBLE", DimensionView::isVisible)),
        scope.dimensions().filter(dimension -> name.matches(dimension.getName())).toList());
  }

  public static Rows<HierarchyView> hierarchies(Scope scope, NamePattern name) {
    return Rows.<HierarchyView>inCubes(
        HierarchyView::cube,
        List.of(
            text("DIMENSION_UNIQUE_NAME", row -> row.getDimension().getUniqueName()),
            text("HIERARCHY_NAME", HierarchyView::getName),
            text("HIERARCHY_UNIQUE_NAME", HierarchyView::getUniqueName),
            absent("HIERARCHY_GUID", Column.Type.TEXT),
            text("HIERARCHY_CAPTION", HierarchyView::getCaption),
            integer("DIMENSION_TYPE", row -> row.getDimension().getDimensionType().xmlaOrdinal()),
            integer("HIERARCHY_CARDINALITY", HierarchyView::cardinality),
            text("DEFAULT_MEMBER", row -> row.getDefaultMember().getUniqueName()),
            text("ALL_MEMBER", row -> row.allMember().map(MemberView::getUniqueName).orElse(null)),
            Rows.description(HierarchyView::getDescription),
            integer("STRUCTURE", row -> row.isBalanced() ? BALANCED : UNBALANCED),
            flag("IS_VIRTUAL", row -> false),
            flag("IS_READWRITE", row -> false),
            integer("DIMENSION_UNIQUE_SETTINGS", row -> UNIQUE_KEYS),
            flag("DIMENSION_IS_VISIBLE", row -> row.getDimension().isVisible()),
            flag("HIERARCHY_IS_VISIBLE", HierarchyView::isVisible),
            integer("HIERARCHY_ORDINAL", row -> row.cube().hierarchies().indexOf(row)),
            flag("DIMENSION_IS_SHARED", row -> true),
            flag("PARENT_CHILD", row -> false)),
        scope.hierarchies().filter(hierarchy -> name.matches(hierarchy.getName())).toList());
  }

  public static Rows<LevelView> levels(Scope scope, NamePattern name) {
    return Rows.<LevelView>inCubes(
        LevelView::cube,
        List.of(
            text("DIMENSION_UNIQUE_NAME", row -> row.getDimension().getUniqueName()),
            text("HIERARCHY_UNIQUE_NAME", row -> row.getHierarchy().getUniqueName()),
            text("LEVEL_NAME", LevelView::getName),
            text("LEVEL_UNIQUE_NAME", LevelView::getUniqueName),
            absent("LEVEL_GUID", Column.Type.TEXT),
            text("LEVEL_CAPTION", LevelView::getCaption),
            integer("LEVEL_NUMBER", LevelView::getDepth),
            integer("LEVEL_CARDINALITY", LevelView::getCardinality),
            integer("LEVEL_TYPE", row -> row.getLevelType().xmlaOrdinal()),
            integer("CUSTOM_ROLLUP_SETTINGS", row -> 0),
            integer("LEVEL_UNIQUE_SETTINGS", row -> UNIQUE_KEYS),
            flag("LEVEL_IS_VISIBLE", LevelView::isVisible),
            Rows.description(LevelView::getDescription)),
        scope.levels().filter(level -> name.matches(level.getName())).toList());
  }
}
