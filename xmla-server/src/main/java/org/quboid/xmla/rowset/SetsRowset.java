package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import org.olap4j.metadata.Cube;
import org.olap4j.metadata.NamedSet;

/** The named sets of cubes. */
final class SetsRowset {
  private static final int GLOBAL = 1;

  static final Rowset<InCube<NamedSet>> ROWSET =
      RowsetBuilder.<NamedSet>inCubes(
              "MDSCHEMA_SETS", scope -> Scope.parts(scope.cubes(), Cube::getSets))
          .text("SET_NAME", InCube::name)
          .constant("SCOPE", INT, GLOBAL)
          .text("DESCRIPTION", InCube::description)
          .text("EXPRESSION", row -> row.part().getExpression())
          .blank(TEXT, "DIMENSIONS")
          .text("SET_CAPTION", InCube::caption)
          .constant("SET_DISPLAY_FOLDER", TEXT, "")
          .restrictBy("SET_NAME", "SCOPE")
          .restrictByCubeSource()
          .build();

  private SetsRowset() {}
}
