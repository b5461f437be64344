package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.List;
import org.olap4j.metadata.Cube;

/** The key performance indicators. Cubes in RDF declare none. */
final class KpisRowset {
  static final Rowset<InCube<Cube>> ROWSET =
      RowsetBuilder.<Cube>inCubes("MDSCHEMA_KPIS", scope -> List.of())
          .blank(
              TEXT,
              "MEASUREGROUP_NAME",
              "KPI_NAME",
              "KPI_CAPTION",
              "KPI_DESCRIPTION",
              "KPI_DISPLAY_FOLDER",
              "KPI_VALUE",
              "KPI_GOAL",
              "KPI_STATUS",
              "KPI_TREND",
              "KPI_STATUS_GRAPHIC",
              "KPI_TREND_GRAPHIC",
              "KPI_WEIGHT",
              "KPI_CURRENT_TIME_MEMBER",
              "KPI_PARENT_KPI_NAME",
              "ANNOTATIONS")
          .blank(INT, "SCOPE")
          .restrictBy("KPI_NAME")
          .restrictByCubeSource()
          .restrictBy("SCOPE")
          .build();

  private KpisRowset() {}
}
