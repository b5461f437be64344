package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.stream.Collectors;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.NamedSet;
import org.quboid.driver.QuboidMetadata;
import org.quboid.xmla.soap.Restrictions;

/** The named sets of cubes. The rowset cannot call one hidden, so it leaves that out. */
final class SetsRowset {
  private static final int GLOBAL = 1;

  /** A set is evaluated anew under the slicer of each query. */
  private static final int DYNAMIC = 2;

  static final Rowset<InCube<NamedSet>> ROWSET =
      RowsetBuilder.<NamedSet>inCubes(
              "MDSCHEMA_SETS",
              scope ->
                  Scope.parts(
                      scope.cubes(),
                      cube ->
                          cube.getSets().stream()
                              .filter(
                                  set -> set.isVisible() && isAskedFor(set, scope.restrictions()))
                              .toList()))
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
          .constant("SET_EVALUATION_CONTEXT", INT, DYNAMIC)
          .restrictBy("SET_NAME", "SCOPE")
          .restrictInSource(TEXT, "HIERARCHY_UNIQUE_NAME")
          .restrictByCubeSource()
          .restrictByMask("SET_EVALUATION_CONTEXT", row -> DYNAMIC)
          .build();

  private SetsRowset() {}

  private static boolean isAskedFor(NamedSet set, Restrictions restrictions) {
    return !restrictions.has("HIERARCHY_UNIQUE_NAME")
        || QuboidMetadata.hierarchies(set).stream()
            .anyMatch(
                hierarchy ->
                    restrictions.allow("HIERARCHY_UNIQUE_NAME", hierarchy.getUniqueName()));
  }
}
