package org.quboid.xmla.cellset;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.olap4j.CellSet;
import org.olap4j.CellSetAxis;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Member;
import org.quboid.driver.QuboidMetadata;
import org.quboid.xmla.soap.Envelope;
import org.quboid.xmla.soap.Namespaces;
import org.quboid.xmla.soap.PropertyList;
import org.quboid.xmla.soap.XmlText;
import org.quboid.xmla.soap.XmlWriter;

/** Writes a cell set, holding no more of it than one tuple or one cell. */
public final class CellSetWriter implements Envelope.Payload {
  private final CellSet cellSet;
  private final PropertyList properties;
  private final Dialect dialect;

  public CellSetWriter(CellSet cellSet, PropertyList properties, Dialect dialect) {
    this.cellSet = cellSet;
    this.properties = properties;
    this.dialect = dialect;
  }

  /** Live data has no age, and clients want a time, so it has that of the schema. */
  public static Optional<Instant> lastDataUpdate(Cube cube) {
    return QuboidMetadata.dataAsOf(cube).or(() -> QuboidMetadata.lastRead(cube));
  }

  @Override
  public void write(XmlWriter xml) throws IOException, SQLException {
    if (properties.wantsSchema()) {
      writeSchema(xml);
    }
    if (properties.wantsData()) {
      writeData(xml);
    }
  }

  /** Names only the three parts, since {@code OlapInfo} declares what the others hold. */
  private static void writeSchema(XmlWriter xml) throws IOException {
    xml.start("xsd:schema")
        .attribute("targetNamespace", Namespaces.CELL_SET)
        .attribute("elementFormDefault", "qualified");
    xml.start("xsd:element").attribute("name", "root");
    xml.start("xsd:complexType").start("xsd:sequence");
    for (String part : List.of("OlapInfo", "Axes", "CellData")) {
      xml.start("xsd:element").attribute("name", part).attribute("minOccurs", "0").end();
    }
    xml.end().end().end().end();
  }

  private void writeData(XmlWriter xml) throws IOException, SQLException {
    Cube cube = cellSet.getMetaData().getCube();
    Function<Hierarchy, String> naming = hierarchy -> dialect.nameOf(hierarchy, cube);
    List<AxisWriter> axes = new ArrayList<>();
    cellSet.getAxes().forEach(axis -> axes.add(new AxisWriter(axis, List.of(), naming)));
    axes.add(
        new AxisWriter(
            cellSet.getFilterAxis(),
            properties.wantsDefaultSlicer().orElseGet(dialect::wantsDefaultMembersInSlicer)
                ? defaultMembersOnNoAxis(cube)
                : List.of(),
            naming));
    CellWriter cells = new CellWriter(cellSet, dialect, properties);

    xml.start("OlapInfo").start("CubeInfo").start("Cube");
    xml.element("CubeName", cube.getName());
    writeTime(xml, "LastDataUpdate", lastDataUpdate(cube));
    writeTime(xml, "LastSchemaUpdate", QuboidMetadata.lastRead(cube));
    xml.end().end();
    xml.start("AxesInfo");
    for (AxisWriter axis : axes) {
      axis.writeInfo(xml);
    }
    xml.end();
    cells.writeInfo(xml);
    xml.end();

    xml.start("Axes");
    for (AxisWriter axis : axes) {
      axis.writeTuples(xml, dialect);
    }
    xml.end();
    cells.writeCells(xml);
  }

  private static void writeTime(XmlWriter xml, String tag, Optional<Instant> time)
      throws IOException {
    if (time.isPresent()) {
      xml.start(tag).attribute("xmlns", Namespaces.ENGINE).text(XmlText.of(time.get())).end();
    }
  }

  private List<Member> defaultMembersOnNoAxis(Cube cube) throws SQLException {
    List<Hierarchy> unused = new ArrayList<>(cube.getHierarchies());
    unused.removeAll(cellSet.getFilterAxis().getAxisMetaData().getHierarchies());
    for (CellSetAxis axis : cellSet.getAxes()) {
      unused.removeAll(axis.getAxisMetaData().getHierarchies());
    }
    List<Member> members = new ArrayList<>();
    for (Hierarchy hierarchy : unused) {
      members.add(hierarchy.getDefaultMember());
    }
    return members;
  }
}
