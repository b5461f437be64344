package org.quboid.driver.metadata;

import java.util.Set;
import java.util.stream.Stream;
import org.olap4j.metadata.Datatype;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardMemberProperty;

/** A property that all members have, and that olap4j does not list. */
public record CommonProperty(String name, String description) implements Property {
  static final CommonProperty IRI = new CommonProperty("IRI", "The member's resource in the data");

  /** Returns the property of all members with this name in upper case, olap4j's if it has one. */
  public static Property named(String name) {
    return Stream.<Property>concat(Stream.of(StandardMemberProperty.values()), Stream.of(IRI))
        .filter(property -> property.getName().equals(name))
        .findFirst()
        .orElseGet(() -> new CommonProperty(name, ""));
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getUniqueName() {
    return name;
  }

  @Override
  public String getCaption() {
    return name;
  }

  @Override
  public String getDescription() {
    return description;
  }

  @Override
  public boolean isVisible() {
    return true;
  }

  @Override
  public Datatype getDatatype() {
    return Datatype.STRING;
  }

  @Override
  public Set<TypeFlag> getType() {
    return TypeFlag.MEMBER_TYPE_FLAG;
  }

  @Override
  public ContentType getContentType() {
    return ContentType.REGULAR;
  }

  @Override
  public String toString() {
    return name;
  }
}
