package org.quboid.xmla.cellset;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.Cell;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.quboid.xmla.soap.PropertyList;
import org.quboid.xmla.soap.XmlText;
import org.quboid.xmla.soap.XmlValue;
import org.quboid.xmla.soap.XmlValue.Typed;

/** What clients need to be told differently. */
public enum Dialect {
  /**
   * Numbers are {@code xsd:int} or {@code xsd:double}, the two types that every client reads. A
   * decimal still has all its digits. The slicer names every hierarchy that is on no axis.
   */
  COMMON,

  /** The same, and no caption is longer than Excel can hold. */
  EXCEL,
  /** The same as {@link #COMMON}, but that Power BI refuses {@code xsd:int} in a cell. */
  POWER_BI,
  /** olap4j's client gets the same values and the same filter axis as the driver in process. */
  OLAP4J;

  private static final int LONGEST_FIELD_CAPTION = 255;
  private static final int LONGEST_MEMBER_CAPTION = 32_767;

  public static Dialect of(String userAgent, PropertyList properties) {
    String application = properties.application().toLowerCase(Locale.ROOT).replace(" ", "");
    if (userAgent.startsWith("Olap4j")) {
      return OLAP4J;
    }
    if (application.contains("excel")) {
      return EXCEL;
    }
    if (Stream.of("powerbi", "powerquery", "mashup").anyMatch(application::contains)
        || Stream.of("ADOMD.NET", "XmlaClient").anyMatch(userAgent::startsWith)) {
      return POWER_BI;
    }
    return userAgent.startsWith("MSOLAP") ? EXCEL : COMMON;
  }

  /** Returns the value of a column or a property as the client can hold it. */
  public @Nullable Object fitted(String name, @Nullable Object value) {
    int most = name.equals("MEMBER_CAPTION") ? LONGEST_MEMBER_CAPTION : LONGEST_FIELD_CAPTION;
    if (this == EXCEL
        && name.endsWith("_CAPTION")
        && value instanceof String text
        && text.length() > most) {
      return text.substring(0, most - (Character.isHighSurrogate(text.charAt(most - 2)) ? 2 : 1))
          + "…";
    }
    return value;
  }

  /** Whether a property's type differs from member to member. */
  public static boolean isVariant(Property property) {
    return property.getName().equals("MEMBER_VALUE");
  }

  public @Nullable Object valueOf(Member member, Property property) throws SQLException {
    Object value = fitted(property.getName(), member.getPropertyValue(property));
    return value != null && isVariant(property) ? typed(value) : value;
  }

  /** Returns the value of a cell that is not empty. */
  public XmlValue valueOf(Cell cell) {
    return cell.isError() ? new XmlValue.Failure(cell.getErrorText()) : typed(cell.getValue());
  }

  boolean wantsDefaultMembersInSlicer() {
    return this != OLAP4J;
  }

  /** olap4j's client drops the requested properties of a hierarchy that has its unique name. */
  String nameOf(Hierarchy hierarchy, Cube cube) {
    String name = hierarchy.getName();
    long namesakes =
        cube.getHierarchies().stream().filter(other -> other.getName().equals(name)).count();
    return this == OLAP4J && namesakes == 1 ? name : hierarchy.getUniqueName();
  }

  public Typed typed(Object value) {
    String text = XmlText.of(value);
    if (value instanceof Timestamp) {
      return new Typed("xsd:dateTime", text);
    }
    if (!(value instanceof Number number)) {
      return new Typed(value instanceof Boolean ? "xsd:boolean" : "xsd:string", text);
    }
    if (this != POWER_BI
        && (number instanceof Integer
            || (number instanceof Long whole && whole == whole.intValue()))) {
      return new Typed("xsd:int", text);
    }
    if (this != OLAP4J) {
      // olap4j's client cannot read this, the spelling of XML Schema.
      return new Typed("xsd:double", text.replace("Infinity", "INF"));
    }
    if (number instanceof BigDecimal) {
      return new Typed("xsd:decimal", text);
    }
    return new Typed(number instanceof Long ? "xsd:long" : "xsd:double", text);
  }
}
