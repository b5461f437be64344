package org.quboid.xmla.rowset;

/** The XML Schema type of a column. */
enum ColumnType {
  TEXT("xsd:string"),
  BOOLEAN("xsd:boolean"),
  SHORT("xsd:short"),
  UNSIGNED_SHORT("xsd:unsignedShort"),
  INT("xsd:int"),
  UNSIGNED_INT("xsd:unsignedInt"),
  DATE_TIME("xsd:dateTime");

  final String schemaName;

  ColumnType(String schemaName) {
    this.schemaName = schemaName;
  }
}
