package org.quboid.xmla.rowset;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.quboid.xmla.soap.Namespaces;
import org.quboid.xmla.soap.XmlWriter;

/**
 * Writes a table as XMLA's rowset.
 *
 * @param <T> what a row describes
 */
record RowsetWriter<T>(List<Column<T>> columns) {
  void writeSchema(XmlWriter xml) throws IOException {
    xml.start("xsd:schema")
        .attribute("xmlns:sql", Namespaces.SQL)
        .attribute("targetNamespace", Namespaces.ROWSET)
        .attribute("elementFormDefault", "qualified");

    xml.start("xsd:element").attribute("name", "root");
    xml.start("xsd:complexType").start("xsd:sequence");
    xml.start("xsd:element")
        .attribute("name", "row")
        .attribute("type", "row")
        .attribute("minOccurs", "0")
        .attribute("maxOccurs", "unbounded")
        .end();
    xml.end().end().end();

    xml.start("xsd:complexType").attribute("name", "row").start("xsd:sequence");
    for (Column<T> column : columns) {
      xml.start("xsd:element")
          .attribute("sql:field", column.name())
          .attribute("name", column.tag())
          .attribute("type", column.type().schemaName)
          .attribute("minOccurs", "0")
          .end();
    }
    xml.end().end().end();
  }

  void writeRows(XmlWriter xml, List<T> rows) throws IOException, SQLException {
    for (T row : rows) {
      xml.start("row");
      for (Column<T> column : columns) {
        xml.element(column.tag(), column.getter().get(row));
      }
      xml.end();
    }
  }
}
