package org.quboid.xmla.rowset;

import java.io.IOException;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quboid.xmla.soap.Envelope;
import org.quboid.xmla.soap.Namespaces;
import org.quboid.xmla.soap.PropertyList;
import org.quboid.xmla.soap.XmlText;
import org.quboid.xmla.soap.XmlWriter;

/**
 * Writes a table as XMLA's rowset.
 *
 * @param <T> what a row describes
 */
record RowsetWriter<T>(List<Column<T>> columns, Iterable<T> rows, PropertyList properties)
    implements Envelope.Payload {
  @Override
  public void write(XmlWriter xml) throws IOException, SQLException {
    List<String> tags = tags();
    if (properties.wantsSchema()) {
      writeSchema(xml, tags);
    }
    if (properties.wantsData()) {
      for (T row : rows) {
        xml.start("row");
        for (int index = 0; index < tags.size(); index++) {
          xml.element(tags.get(index), columns.get(index).getter().get(row));
        }
        xml.end();
      }
    }
  }

  /** A query may name a column twice, and a schema cannot. */
  private List<String> tags() {
    Set<String> tags = new LinkedHashSet<>();
    for (Column<T> column : columns) {
      String tag = XmlText.elementName(column.name());
      while (!tags.add(tag)) {
        tag += tags.size();
      }
    }
    return List.copyOf(tags);
  }

  private void writeSchema(XmlWriter xml, List<String> tags) throws IOException {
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
    xml.start("xsd:simpleType").attribute("name", ColumnType.UUID.schemaName);
    xml.start("xsd:restriction").attribute("base", "xsd:string");
    xml.start("xsd:pattern")
        .attribute(
            "value", "[0-9a-zA-Z]{8}-[0-9a-zA-Z]{4}-[0-9a-zA-Z]{4}-[0-9a-zA-Z]{4}-[0-9a-zA-Z]{12}");
    xml.end().end().end();
    xml.start("xsd:complexType").attribute("name", "row").start("xsd:sequence");
    for (int index = 0; index < tags.size(); index++) {
      declare(xml, columns.get(index).name(), tags.get(index), columns.get(index).type());
    }
    xml.end().end().end();
  }

  private static void declare(XmlWriter xml, String name, String tag, ColumnType type)
      throws IOException {
    xml.start("xsd:element").attribute("sql:field", name).attribute("name", tag);
    if (!type.schemaName.isEmpty()) {
      xml.attribute("type", type.schemaName);
    }
    xml.attribute("minOccurs", "0");
    if (type == ColumnType.RESTRICTIONS) {
      xml.attribute("maxOccurs", "unbounded").start("xsd:complexType").start("xsd:sequence");
      declare(xml, "Name", "Name", ColumnType.TEXT);
      declare(xml, "Type", "Type", ColumnType.TEXT);
      xml.end().end();
    }
    xml.end();
  }
}
