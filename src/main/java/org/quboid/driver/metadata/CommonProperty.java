package org.quboid.driver.metadata;

import java.util.Set;
import java.util.stream.Stream;
import org.olap4j.metadata.Datatype;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardMemberProperty;
import org.quboid.cube.Level;
import org.quboid.cube.Named;
import org.quboid.mdx.MdxResult.MemberProperty;

/**
 * A property that all members have, and that olap4j does not list.
 *
 * @param level the unique name of the one level of which it was asked, or empty
 */
public record CommonProperty(String name, String description, String level) implements Property {
  static final CommonProperty IRI =
      new CommonProperty("IRI", "The member's resource in the data", "");

  /** Returns the property that an axis asks for, olap4j's if it has one. */
  public static Property of(MemberProperty.Standard asked) {
    if (asked.name().equals(IRI.name()) && asked.level().isPresent()) {
      return new CommonProperty(IRI.name(), IRI.description(), asked.level().get().uniqueName());
    }
    return Stream.<Property>concat(Stream.of(StandardMemberProperty.values()), Stream.of(IRI))
        .filter(property -> property.getName().equals(asked.name()))
        .findFirst()
        .orElseGet(
            () ->
                new CommonProperty(
                    asked.name(), "", asked.level().map(Level::uniqueName).orElse("")));
  }

  boolean appliesTo(Level other) {
    return level.isEmpty() || level.equals(other.uniqueName());
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getUniqueName() {
    return level.isEmpty() ? name : level + "." + Named.quote(name);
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
