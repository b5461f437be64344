package org.quboid.xmla.rowset;

import java.sql.SQLException;
import java.util.Set;
import org.olap4j.metadata.Datatype;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.TypeFlag;

/** The property by which Excel filters dates. olap4j has no constant for it. */
enum MemberValue implements Property {
  PROPERTY;

  /** OLE DB's DBTYPE_DATE, which olap4j lacks. */
  private static final int DATE = 7;

  /** Days and years that tell no date or number have their captions, and get no filters of time. */
  static int typeOn(Level level) throws SQLException {
    boolean days = level.getLevelType() == Level.Type.TIME_DAYS;
    if (days || level.getLevelType() == Level.Type.TIME_YEARS) {
      for (Member member : first(level).getMembers()) {
        Object value = member.getPropertyValue(PROPERTY);
        if (value != null && !(value instanceof String)) {
          return days ? DATE : Datatype.DOUBLE.xmlaOrdinal();
        }
      }
    }
    return Datatype.STRING.xmlaOrdinal();
  }

  /** Stored hierarchies come first. In a later one, the level may need a remote endpoint. */
  private static Level first(Level level) {
    return level.getDimension().getHierarchies().stream()
        .flatMap(hierarchy -> hierarchy.getLevels().stream())
        .filter(other -> other.getName().equals(level.getName()))
        .findFirst()
        .orElse(level);
  }

  @Override
  public String getName() {
    return "MEMBER_VALUE";
  }

  @Override
  public String getUniqueName() {
    return getName();
  }

  @Override
  public String getCaption() {
    return getName();
  }

  @Override
  public String getDescription() {
    return getName();
  }

  @Override
  public boolean isVisible() {
    return true;
  }

  @Override
  public Datatype getDatatype() {
    return Datatype.VARIANT;
  }

  @Override
  public Set<TypeFlag> getType() {
    return TypeFlag.MEMBER_TYPE_FLAG;
  }

  @Override
  public ContentType getContentType() {
    return ContentType.REGULAR;
  }
}
