package org.quboid.xmla.cellset;

import java.math.BigDecimal;
import java.sql.Timestamp;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Hierarchy;
import org.quboid.xmla.soap.XmlText;

/** What clients need to be told differently. */
public enum Dialect {
  /**
   * Numbers are {@code xsd:int} or {@code xsd:double}, the two types that every client reads. A
   * decimal still has all its digits. The slicer names every hierarchy that is on no axis.
   */
  COMMON,

  /** olap4j's client gets the same values and the same filter axis as the driver in process. */
  OLAP4J;

  /** A value as it is written. */
  record Typed(String type, String text) {}

  public static Dialect ofUserAgent(String userAgent) {
    return userAgent.startsWith("Olap4j") ? OLAP4J : COMMON;
  }

  boolean wantsDefaultMembersInSlicer() {
    return this == COMMON;
  }

  /** olap4j's client drops the requested properties of a hierarchy that has its unique name. */
  String nameOf(Hierarchy hierarchy, Cube cube) {
    String name = hierarchy.getName();
    long namesakes =
        cube.getHierarchies().stream().filter(other -> other.getName().equals(name)).count();
    return this == OLAP4J && namesakes == 1 ? name : hierarchy.getUniqueName();
  }

  Typed typed(Object value) {
    String text = XmlText.of(value);
    if (value instanceof Timestamp) {
      return new Typed("xsd:dateTime", text);
    }
    if (!(value instanceof Number number)) {
      return new Typed(value instanceof Boolean ? "xsd:boolean" : "xsd:string", text);
    }
    if (number instanceof Integer || (number instanceof Long whole && whole == whole.intValue())) {
      return new Typed("xsd:int", text);
    }
    if (this == COMMON) {
      // olap4j's client cannot read this, the spelling of XML Schema.
      return new Typed("xsd:double", text.replace("Infinity", "INF"));
    }
    if (number instanceof BigDecimal) {
      return new Typed("xsd:decimal", text);
    }
    return new Typed(number instanceof Long ? "xsd:long" : "xsd:double", text);
  }
}
