package org.quboid.xmla.cellset;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.olap4j.CellSetAxis;
import org.olap4j.Position;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.quboid.xmla.soap.XmlWriter;

/** Writes an axis: first what its members will hold, later its tuples. */
final class AxisWriter {
  private record Slot(String hierarchy, List<MemberField> fields) {}

  private final String name;
  private final CellSetAxis axis;
  private final List<Member> appended;
  private final List<Slot> slots = new ArrayList<>();

  /** The members {@code appended} are added to the end of each tuple. */
  AxisWriter(CellSetAxis axis, List<Member> appended, Function<Hierarchy, String> naming) {
    this.axis = axis;
    this.appended = appended;
    this.name =
        axis.getAxisOrdinal().isFilter()
            ? "SlicerAxis"
            : "Axis" + axis.getAxisOrdinal().axisOrdinal();
    List<Property> requested = axis.getAxisMetaData().getProperties();
    List<Hierarchy> hierarchies = new ArrayList<>(axis.getAxisMetaData().getHierarchies());
    appended.forEach(member -> hierarchies.add(member.getHierarchy()));
    for (Hierarchy hierarchy : hierarchies) {
      slots.add(new Slot(naming.apply(hierarchy), MemberField.of(hierarchy, requested)));
    }
  }

  void writeInfo(XmlWriter xml) throws IOException {
    xml.start("AxisInfo").attribute("name", name);
    for (Slot slot : slots) {
      xml.start("HierarchyInfo").attribute("name", slot.hierarchy());
      for (MemberField field : slot.fields()) {
        field.writeDeclaration(xml);
      }
      xml.end();
    }
    xml.end();
  }

  void writeTuples(XmlWriter xml, Dialect dialect) throws IOException, SQLException {
    xml.start("Axis").attribute("name", name).start("Tuples");
    for (Position position : axis) {
      List<Member> tuple = new ArrayList<>(position.getMembers());
      tuple.addAll(appended);
      xml.start("Tuple");
      for (int index = 0; index < slots.size(); index++) {
        xml.start("Member").attribute("Hierarchy", slots.get(index).hierarchy());
        for (MemberField field : slots.get(index).fields()) {
          field.writeValue(xml, tuple.get(index), dialect);
        }
        xml.end();
      }
      xml.end();
    }
    xml.end().end();
  }
}
