package org.quboid.driver.rowset;

import static org.quboid.driver.jdbc.Column.absent;
import static org.quboid.driver.jdbc.Column.flag;
import static org.quboid.driver.jdbc.Column.integer;
import static org.quboid.driver.jdbc.Column.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quboid.driver.jdbc.Column;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.MeasureView;
import org.quboid.driver.metadata.NamedSetView;

/** Cubes, and their measures, named sets and actions. */
public final class CubeRows {
  /** OLE DB's MDSET_SCOPE_GLOBAL. */
  private static final int GLOBAL = 1;

  private CubeRows() {}

  public static Rows<CubeView> cubes(Scope scope) {
    return Rows.<CubeView>inCubes(
        CubeView::cube,
        List.of(
            text("CUBE_TYPE", row -> "CUBE"),
            absent("CUBE_GUID", Column.Type.TEXT),
            absent("CREATED_ON", Column.Type.TIMESTAMP),
            absent("LAST_SCHEMA_UPDATE", Column.Type.TIMESTAMP),
            absent("SCHEMA_UPDATED_BY", Column.Type.TEXT),
            absent("LAST_DATA_UPDATE", Column.Type.TIMESTAMP),
            absent("DATA_UPDATED_BY", Column.Type.TEXT),
            flag("IS_DRILLTHROUGH_ENABLED", CubeView::isDrillThroughEnabled),
            flag("IS_WRITE_ENABLED", row -> false),
            flag("IS_LINKABLE", row -> false),
            flag("IS_SQL_ENABLED", row -> false),
            Rows.description(CubeView::getDescription)),
        scope.cubes().toList());
  }

  public static Rows<MeasureView> measures(
      Scope scope, NamePattern name, @Nullable String uniqueName) {
    return Rows.<MeasureView>inCubes(
        MeasureView::cube,
        List.of(
            text("MEASURE_NAME", MeasureView::getName),
            text("MEASURE_UNIQUE_NAME", MeasureView::getUniqueName),
            text("MEASURE_CAPTION", MeasureView::getCaption),
            absent("MEASURE_GUID", Column.Type.TEXT),
            integer("MEASURE_AGGREGATOR", row -> row.getAggregator().xmlaOrdinal()),
            integer("DATA_TYPE", row -> row.getDatatype().xmlaOrdinal()),
            flag("MEASURE_IS_VISIBLE", MeasureView::isVisible),
            absent("LEVELS_LIST", Column.Type.TEXT),
            Rows.description(MeasureView::getDescription)),
        scope
            .cubes()
            .flatMap(cube -> cube.measures().stream())
            .filter(measure -> name.matches(measure.getName()))
            .filter(Scope.called(uniqueName))
            .toList());
  }

  public static Rows<NamedSetView> sets(Scope scope, NamePattern name) {
    return Rows.<NamedSetView>inCubes(
        NamedSetView::cube,
        List.of(text("SET_NAME", NamedSetView::getName), integer("SCOPE", row -> GLOBAL)),
        scope
            .cubes()
            .flatMap(cube -> cube.sets().stream())
            .filter(set -> name.matches(set.getName()))
            .toList());
  }

  /** Returns no row, since a cube has no actions. */
  public static Rows<CubeView> actions() {
    return Rows.<CubeView>inCubes(
        CubeView::cube,
        List.of(
            absent("ACTION_NAME", Column.Type.TEXT),
            absent("COORDINATE", Column.Type.TEXT),
            absent("COORDINATE_TYPE", Column.Type.INTEGER)),
        List.of());
  }
}
