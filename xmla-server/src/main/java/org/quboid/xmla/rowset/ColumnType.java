package org.quboid.xmla.rowset;

import org.olap4j.metadata.Datatype;
import org.olap4j.metadata.Property;
import org.quboid.xmla.cellset.Dialect;

/** The XML Schema type of a column. */
enum ColumnType {
  TEXT("xsd:string"),
  BOOLEAN("xsd:boolean"),
  SHORT("xsd:short"),
  UNSIGNED_SHORT("xsd:unsignedShort"),
  INT("xsd:int"),
  UNSIGNED_INT("xsd:unsignedInt"),
  LONG("xsd:long"),
  UNSIGNED_LONG("xsd:unsignedLong"),
  DECIMAL("xsd:decimal"),
  DOUBLE("xsd:double"),
  DATE_TIME("xsd:dateTime"),
  UUID("uuid"),
  /** Each value says its own. */
  ANY(""),
  /** A nested table of names and types. */
  RESTRICTIONS("");

  final String schemaName;

  ColumnType(String schemaName) {
    this.schemaName = schemaName;
  }

  static ColumnType of(Property property) {
    if (Dialect.isVariant(property)) {
      return ANY;
    }
    return property.getDatatype() == Datatype.UNSIGNED_INTEGER
        ? INT
        : property.getDatatype() == Datatype.DOUBLE ? DOUBLE : TEXT;
  }
}
