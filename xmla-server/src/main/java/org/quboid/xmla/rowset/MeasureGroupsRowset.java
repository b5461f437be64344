package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;

import org.olap4j.metadata.Cube;

/** A cube has one group of measures, which has its name. */
final class MeasureGroupsRowset {
  static final Rowset<InCube<Cube>> ROWSET =
      RowsetBuilder.inCubes("MDSCHEMA_MEASUREGROUPS", Scope::cubes)
          .text("MEASUREGROUP_NAME", InCube::name)
          .text("DESCRIPTION", InCube::description)
          .constant("IS_WRITE_ENABLED", BOOLEAN, false)
          .text("MEASUREGROUP_CAPTION", InCube::caption)
          .restrictBy("MEASUREGROUP_NAME")
          .build();

  private MeasureGroupsRowset() {}
}
