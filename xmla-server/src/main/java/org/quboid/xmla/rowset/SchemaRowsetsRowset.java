package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.Map;
import org.quboid.xmla.soap.XmlValue;

/** The rowsets, with their restrictions in the order in which Excel numbers them. */
final class SchemaRowsetsRowset {
  private static final String OLE_DB = "-5CF3-11CE-ADE5-00AA0044773D";
  private static final String OLAP = "-8148-11D0-87BB-00C04FC33942";

  /** Excel's provider knows a rowset by these. */
  private static final Map<String, String> GUIDS =
      Map.ofEntries(
          Map.entry("DBSCHEMA_CATALOGS", "C8B52211" + OLE_DB),
          Map.entry("DBSCHEMA_SCHEMATA", "C8B52225" + OLE_DB),
          Map.entry("DBSCHEMA_TABLES", "C8B52229" + OLE_DB),
          Map.entry("MDSCHEMA_CUBES", "C8B522D8" + OLE_DB),
          Map.entry("MDSCHEMA_DIMENSIONS", "C8B522D9" + OLE_DB),
          Map.entry("MDSCHEMA_HIERARCHIES", "C8B522DA" + OLE_DB),
          Map.entry("MDSCHEMA_LEVELS", "C8B522DB" + OLE_DB),
          Map.entry("MDSCHEMA_MEASURES", "C8B522DC" + OLE_DB),
          Map.entry("MDSCHEMA_PROPERTIES", "C8B522DD" + OLE_DB),
          Map.entry("MDSCHEMA_MEMBERS", "C8B522DE" + OLE_DB),
          Map.entry("MDSCHEMA_FUNCTIONS", "A07CCD07" + OLAP),
          Map.entry("MDSCHEMA_ACTIONS", "A07CCD08" + OLAP),
          Map.entry("MDSCHEMA_SETS", "A07CCD0B" + OLAP),
          Map.entry("DISCOVER_SESSIONS", "A07CCD26" + OLAP),
          Map.entry("MDSCHEMA_MEASUREGROUP_DIMENSIONS", "A07CCD33" + OLAP),
          Map.entry("MDSCHEMA_KPIS", "2AE44109-ED3D-4842-B16F-B694D1CB0E3F"),
          Map.entry("MDSCHEMA_MEASUREGROUPS", "E1625EBF-FA96-42FD-BEA6-DB90ADAFD96B"),
          Map.entry("DISCOVER_DATASOURCES", "06C03D41-F66D-49F3-B1B8-987F7AF4CF18"),
          Map.entry("DISCOVER_PROPERTIES", "4B40ADFB-8B09-4758-97BB-636E8AE97BCF"),
          Map.entry("DISCOVER_SCHEMA_ROWSETS", "EEA0302B-7922-4992-8991-0E605D0E5593"),
          Map.entry("DISCOVER_ENUMERATORS", "55A9E78B-ACCB-45B4-95A6-94C5065617A7"),
          Map.entry("DISCOVER_KEYWORDS", "1426C443-4CDD-4A40-8F45-572FAB9BBAA1"),
          Map.entry("DISCOVER_LITERALS", "C3EF5ECB-0A07-4665-A140-B075722DBDC2"),
          Map.entry("DISCOVER_XML_METADATA", "3444B255-171E-4CB9-AD98-19E57888A75F"));

  static final Rowset<Rowset<?>> ROWSET =
      RowsetBuilder.<Rowset<?>>of("DISCOVER_SCHEMA_ROWSETS", scope -> Rowsets.ALL)
          .text("SchemaName", Rowset::name)
          .column("SchemaGuid", ColumnType.UUID, rowset -> GUIDS.get(rowset.name()))
          .column("Restrictions", ColumnType.RESTRICTIONS, SchemaRowsetsRowset::restrictions)
          .blank(TEXT, "Description")
          .column(
              "RestrictionsMask",
              ColumnType.UNSIGNED_LONG,
              rowset -> (1L << rowset.restrictions().size()) - 1)
          .restrictBy("SchemaName")
          .build();

  private SchemaRowsetsRowset() {}

  private static XmlValue restrictions(Rowset<?> rowset) {
    return (xml, tag) -> {
      for (Restriction<?> restriction : rowset.restrictions()) {
        xml.start(tag)
            .element("Name", restriction.name())
            .element("Type", restriction.type().schemaName)
            .end();
      }
    };
  }
}
