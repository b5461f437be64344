package org.quboid.driver.metadata;

import java.util.List;
import org.olap4j.metadata.NamedList;
import org.quboid.cube.Dimension;

/** A dimension. */
public final class DimensionView extends PartView<Dimension>
    implements org.olap4j.metadata.Dimension {
  DimensionView(CubeView cube, Dimension dimension) {
    super(cube, dimension);
  }

  public List<HierarchyView> hierarchies() {
    return Views.of(model().hierarchies(), cube()::view);
  }

  /** Counts the members that observations may name. */
  public int cardinality() {
    return model().defaultHierarchy().bottom().estimatedSize();
  }

  @Override
  public NamedList<org.olap4j.metadata.Hierarchy> getHierarchies() {
    return Views.of(hierarchies(), hierarchy -> hierarchy);
  }

  @Override
  public Type getDimensionType() {
    return model().isMeasures() ? Type.MEASURE : model().isTime() ? Type.TIME : Type.OTHER;
  }

  @Override
  public HierarchyView getDefaultHierarchy() {
    return cube().view(model().defaultHierarchy());
  }
}
