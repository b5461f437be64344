package org.quboid.xmla.cellset;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.olap4j.Cell;
import org.olap4j.CellSet;
import org.olap4j.CellSetAxis;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardCellProperty;
import org.quboid.xmla.soap.PropertyList;
import org.quboid.xmla.soap.XmlWriter;

/** Writes the cells that are not empty, with the properties that the query asks for. */
final class CellWriter {
  private static final List<Property> DEFAULT_PROPERTIES =
      List.of(StandardCellProperty.VALUE, StandardCellProperty.FORMATTED_VALUE);

  /** Programs that use olap4j expect any cell to know its format, as it does in process. */
  private static final List<Property> OLAP4J_PROPERTIES =
      List.of(
          StandardCellProperty.VALUE,
          StandardCellProperty.FORMATTED_VALUE,
          StandardCellProperty.FORMAT_STRING);

  private final CellSet cellSet;
  private final Dialect dialect;
  private final int first;
  private final int last;
  private final Map<String, Property> propertiesByTag = new LinkedHashMap<>();

  CellWriter(CellSet cellSet, Dialect dialect, PropertyList properties) throws SQLException {
    this.first = properties.ordinal("BeginRange").orElse(0);
    this.last = properties.ordinal("EndRange").orElse(Integer.MAX_VALUE);
    this.cellSet = cellSet;
    this.dialect = dialect;
    List<Property> requested = cellSet.getMetaData().getCellProperties();
    List<Property> usual = dialect == Dialect.OLAP4J ? OLAP4J_PROPERTIES : DEFAULT_PROPERTIES;
    for (Property property : requested.isEmpty() ? usual : requested) {
      propertiesByTag.put(tag(property), property);
    }
  }

  /** FORMAT_STRING is {@code FormatString}, and so on, with one exception. */
  private static String tag(Property property) {
    return property == StandardCellProperty.FORMATTED_VALUE
        ? "FmtValue"
        : Stream.of(property.getName().split("_", -1))
            .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
            .collect(joining());
  }

  void writeInfo(XmlWriter xml) throws IOException {
    xml.start("CellInfo");
    for (Map.Entry<String, Property> entry : propertiesByTag.entrySet()) {
      xml.start(entry.getKey()).attribute("name", entry.getValue().getName()).end();
    }
    xml.end();
  }

  void writeCells(XmlWriter xml) throws IOException {
    int count = 1;
    for (CellSetAxis axis : cellSet.getAxes()) {
      count *= axis.getPositionCount();
    }
    xml.start("CellData");
    for (int ordinal = first; ordinal < count && ordinal <= last; ordinal++) {
      Cell cell = cellSet.getCell(ordinal);
      if (!cell.isEmpty()) {
        writeCell(xml, cell);
      }
    }
    xml.end();
  }

  private void writeCell(XmlWriter xml, Cell cell) throws IOException {
    xml.start("Cell").attribute("CellOrdinal", Integer.toString(cell.getOrdinal()));
    for (Map.Entry<String, Property> entry : propertiesByTag.entrySet()) {
      Property property = entry.getValue();
      if (property == StandardCellProperty.VALUE) {
        xml.element(entry.getKey(), dialect.valueOf(cell));
      } else if (property != StandardCellProperty.CELL_ORDINAL) {
        xml.element(entry.getKey(), cell.getPropertyValue(property));
      }
    }
    xml.end();
  }
}
