package org.quboid.driver.metadata;

import java.util.ArrayList;
import java.util.List;
import org.olap4j.OlapException;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardMemberProperty;
import org.olap4j.type.Type;
import org.quboid.cube.Level;

/** A level. Only {@link #members} and {@link #getMembers} read its members. */
public final class LevelView extends PartView<Level> implements org.olap4j.metadata.Level {
  LevelView(CubeView cube, Level level) {
    super(cube, level);
  }

  public List<MemberView> members() throws OlapException {
    return cube().readLatest(cube -> cube.members(cube.own(model())));
  }

  public boolean hasUnassigned() {
    return model().isCounted() && model().hasUnassigned();
  }

  /** Returns the properties beyond olap4j's standard ones: the IRI, then the attributes. */
  public List<Property> ownProperties() {
    List<Property> properties = new ArrayList<>();
    if (!model().isAll() && !model().hierarchy().isMeasures()) {
      properties.add(CommonProperty.IRI);
    }
    model().attributes().forEach(attribute -> properties.add(cube().view(model(), attribute)));
    return properties;
  }

  @Override
  public int getDepth() {
    return model().depth();
  }

  @Override
  public HierarchyView getHierarchy() {
    return cube().view(model().hierarchy());
  }

  @Override
  public DimensionView getDimension() {
    return cube().view(model().dimension());
  }

  @Override
  public Type getLevelType() {
    return switch (model().type()) {
      case ALL -> Type.ALL;
      case MEASURES, REGULAR -> Type.REGULAR;
      case YEARS -> Type.TIME_YEARS;
      case QUARTERS -> Type.TIME_QUARTERS;
      case MONTHS -> Type.TIME_MONTHS;
      case WEEKS -> Type.TIME_WEEKS;
      case DAYS -> Type.TIME_DAYS;
    };
  }

  @Override
  public boolean isCalculated() {
    return false;
  }

  @Override
  public NamedList<Property> getProperties() {
    List<Property> properties = new ArrayList<>(List.of(StandardMemberProperty.values()));
    properties.addAll(ownProperties());
    return Views.of(properties, property -> property);
  }

  @Override
  public List<org.olap4j.metadata.Member> getMembers() throws OlapException {
    return Views.of(members(), member -> member);
  }

  @Override
  public int getCardinality() {
    return model().estimatedSize() + cube().calculatedOn(model()).size();
  }
}
