package org.quboid.xmla.cellset;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.olap4j.CellSetAxis;
import org.olap4j.Position;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardMemberProperty;
import org.quboid.xmla.soap.Envelope;
import org.quboid.xmla.soap.XmlWriter;

/** Writes an axis: first what its members will hold, later its tuples. */
final class AxisWriter {
  private static final int MOST_MEMBERS_KEPT = 4096;

  /** What tells apart the members of one hierarchy on an axis, visual totals included. */
  private record Look(String uniqueName, String caption, @Nullable Object displayInfo) {}

  private record Slot(
      String hierarchy, List<MemberField> fields, Map<Look, XmlWriter.Fragment> written) {}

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
      slots.add(
          new Slot(naming.apply(hierarchy), MemberField.of(hierarchy, requested), new HashMap<>()));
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
        writeMember(xml, slots.get(index), tuple.get(index), dialect);
      }
      xml.end();
    }
    xml.end().end();
  }

  /** A crossjoin repeats its members, and they are most of its reply. */
  private void writeMember(XmlWriter xml, Slot slot, Member member, Dialect dialect)
      throws IOException, SQLException {
    Envelope.Payload element =
        out -> {
          out.start("Member").attribute("Hierarchy", slot.hierarchy());
          for (MemberField field : slot.fields()) {
            field.writeValue(out, member, dialect);
          }
          out.end();
        };
    if (slots.size() == 1 || axis.getPositionCount() == 1) {
      element.write(xml);
      return;
    }
    Look look =
        new Look(
            member.getUniqueName(),
            member.getCaption(),
            member.getPropertyValue(StandardMemberProperty.DISPLAY_INFO));
    XmlWriter.Fragment known = slot.written().get(look);
    if (known != null) {
      xml.repeat(known);
      return;
    }
    if (slot.written().size() == MOST_MEMBERS_KEPT) {
      slot.written().clear();
    }
    slot.written().put(look, xml.record(element));
  }
}
