package org.quboid.driver.cellset;

import java.util.List;
import org.olap4j.Axis;
import org.olap4j.CellSetAxisMetaData;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Property;
import org.quboid.driver.metadata.CommonProperty;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.Views;
import org.quboid.mdx.MdxResult;
import org.quboid.mdx.MdxResult.MemberProperty;

/** The metadata of an axis. */
record AxisDescription(Axis ordinal, List<Hierarchy> hierarchies, List<Property> properties)
    implements CellSetAxisMetaData {
  /** The number of the filter axis is -1. */
  static AxisDescription of(CubeView cube, int number, MdxResult.Axis axis) {
    return new AxisDescription(
        Axis.Factory.forOrdinal(number),
        Views.of(axis.hierarchies(), cube::view),
        Views.of(axis.properties(), (MemberProperty asked) -> property(asked, cube)));
  }

  private static Property property(MemberProperty asked, CubeView cube) {
    return asked instanceof MemberProperty.OfLevel own
        ? cube.view(own.level(), own.attribute())
        : CommonProperty.of((MemberProperty.Standard) asked);
  }

  @Override
  public Axis getAxisOrdinal() {
    return ordinal;
  }

  @Override
  public List<Hierarchy> getHierarchies() {
    return hierarchies;
  }

  @Override
  public List<Property> getProperties() {
    return properties;
  }
}
