package org.quboid.xmla.cellset;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.olap4j.metadata.Datatype;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardMemberProperty;
import org.quboid.xmla.soap.XmlText;
import org.quboid.xmla.soap.XmlWriter;

/**
 * A child of the members of one hierarchy on an axis. Its declaration and its values are written
 * from the same list, because an undeclared child crashes Excel's provider.
 */
record MemberField(String tag, String name, Property property) {
  /** Returns the five fields of every member, then those of the properties that apply. */
  static List<MemberField> of(Hierarchy hierarchy, List<Property> requested) {
    List<MemberField> fields = new ArrayList<>();
    fields.add(common("UName", hierarchy, StandardMemberProperty.MEMBER_UNIQUE_NAME));
    fields.add(common("Caption", hierarchy, StandardMemberProperty.MEMBER_CAPTION));
    fields.add(common("LName", hierarchy, StandardMemberProperty.LEVEL_UNIQUE_NAME));
    fields.add(common("LNum", hierarchy, StandardMemberProperty.LEVEL_NUMBER));
    fields.add(common("DisplayInfo", hierarchy, StandardMemberProperty.DISPLAY_INFO));
    for (Property property : new LinkedHashSet<>(requested)) {
      String tag = XmlText.elementName(property.getName());
      String name = property.getUniqueName();
      if (!name.startsWith("[")) {
        fields.add(common(tag, hierarchy, property).distinctFrom(fields));
      } else if (name.startsWith(hierarchy.getUniqueName() + ".")) {
        fields.add(new MemberField(tag, name, property).distinctFrom(fields));
      }
    }
    return fields;
  }

  private static MemberField common(String tag, Hierarchy hierarchy, Property property) {
    String name = hierarchy.getUniqueName() + ".[" + property.getName() + "]";
    return new MemberField(tag, name, property);
  }

  /** Two levels may have attributes of one name. The later then goes by its unique name. */
  private MemberField distinctFrom(List<MemberField> earlier) {
    return earlier.stream().anyMatch(field -> field.tag.equals(tag))
        ? new MemberField(XmlText.elementName(name), name, property)
        : this;
  }

  void writeDeclaration(XmlWriter xml) throws IOException {
    xml.start(tag).attribute("name", name);
    if (!Dialect.isVariant(property)) {
      xml.attribute("type", type());
    }
    xml.end();
  }

  void writeValue(XmlWriter xml, Member member, Dialect dialect) throws IOException, SQLException {
    xml.element(tag, dialect.valueOf(member, property));
  }

  private String type() {
    if (property == StandardMemberProperty.LEVEL_NUMBER
        || property == StandardMemberProperty.MEMBER_TYPE) {
      return "xsd:int";
    }
    Datatype type = property.getDatatype();
    return switch (type) {
      case UNSIGNED_INTEGER -> "xsd:unsignedInt";
      case DOUBLE -> "xsd:double";
      case BOOLEAN -> "xsd:boolean";
      default -> "xsd:string";
    };
  }
}
