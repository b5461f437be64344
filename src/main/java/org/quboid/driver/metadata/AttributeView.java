package org.quboid.driver.metadata;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.Datatype;
import org.olap4j.metadata.Property;
import org.quboid.cube.Attribute;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Member;

/** An attribute, as a property of one level's members. */
public final class AttributeView extends PartView<Attribute> implements Property {
  private final Level level;

  AttributeView(CubeView cube, Level level, Attribute attribute) {
    super(cube, attribute);
    this.level = level;
  }

  /** Returns the value in the connection's language. Members of other levels have none. */
  @Nullable Object valueOf(Member member) {
    return member.level().equals(level) || member.level().uniqueName().equals(level.uniqueName())
        ? member.attribute(model()).in(locale()).map(Literal::value).orElse(null)
        : null;
  }

  public boolean isRemote() {
    return level.isRemote(model());
  }

  @Override
  public String getUniqueName() {
    return level.uniqueName() + "." + model().uniqueName();
  }

  @Override
  public Datatype getDatatype() {
    return model().numeric() ? Datatype.DOUBLE : Datatype.STRING;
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
