package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.List;

/** The definitions of Analysis Services' own objects. There are none, and clients go on without. */
final class XmlMetadataRowset {
  static final Rowset<Scope> ROWSET =
      RowsetBuilder.<Scope>of("DISCOVER_XML_METADATA", scope -> List.of())
          .blank(TEXT, "METADATA")
          .restrictInSource(
              TEXT,
              "DatabaseID",
              "DimensionID",
              "CubeID",
              "MeasureGroupID",
              "PartitionID",
              "PerspectiveID",
              "RoleID",
              "DataSourceID",
              "ObjectExpansion")
          .build();

  private XmlMetadataRowset() {}
}
