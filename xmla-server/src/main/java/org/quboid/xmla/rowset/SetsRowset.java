package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.stream.Collectors;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.NamedSet;
import org.quboid.driver.QuboidMetadata;

/** The named sets of cubes. The rowset cannot call one hidden, so it leaves that out. */
final class SetsRowset {
  private static final int GLOBAL = 1;

  static final Rowset<InCube<NamedSet>> ROWSET =
      RowsetBuilder.<NamedSet>inCubes(
              "MDSCHEMA_SETS",
              scope ->
                  Scope.parts(
                      scope.cubes(),
                      cube -> cube.getSets().stream().filter(NamedSet::isVisible).toList()))
          .text("SET_NAME", InCube::name)
          .constant("SCOPE", INT, GLOBAL)
          .text("DESCRIPTION", InCube::description)
          .text("EXPRESSION", row -> QuboidMetadata.formula(row.part()).orElse(null))
          .text(
              "DIMENSIONS",
              row ->
                  QuboidMetadata.hierarchies(row.part()).stream()
                      .map(Hierarchy::getUniqueName)
                      .collect(Collectors.joining(",")))
          .text("SET_CAPTION", InCube::caption)
          .constant("SET_DISPLAY_FOLDER", TEXT, "")
          .restrictBy("SET_NAME", "SCOPE")
          .restrictByCubeSource()
          .build();

  private SetsRowset() {}
}
