package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.List;
import org.olap4j.metadata.Cube;

/** The entries that a cube adds to a client's context menu. Cubes in RDF declare none. */
final class ActionsRowset {
  static final Rowset<InCube<Cube>> ROWSET =
      RowsetBuilder.<Cube>inCubes("MDSCHEMA_ACTIONS", scope -> List.of())
          .blank(TEXT, "ACTION_NAME")
          .blank(INT, "ACTION_TYPE")
          .blank(TEXT, "COORDINATE")
          .blank(INT, "COORDINATE_TYPE")
          .blank(TEXT, "ACTION_CAPTION", "DESCRIPTION", "CONTENT", "APPLICATION")
          .blank(INT, "INVOCATION")
          .restrictBy("ACTION_NAME", "ACTION_TYPE", "COORDINATE", "COORDINATE_TYPE", "INVOCATION")
          .restrictByCubeSource()
          .build();

  private ActionsRowset() {}
}
