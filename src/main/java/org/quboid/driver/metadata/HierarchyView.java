package org.quboid.driver.metadata;

import java.util.List;
import java.util.Optional;
import org.olap4j.OlapException;
import org.olap4j.metadata.NamedList;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.driver.jdbc.Errors;

/** A hierarchy. */
public final class HierarchyView extends PartView<Hierarchy>
    implements org.olap4j.metadata.Hierarchy {
  HierarchyView(CubeView cube, Hierarchy hierarchy) {
    super(cube, hierarchy);
  }

  public List<LevelView> levels() {
    return model().levels().stream().map(level -> cube().view(level)).toList();
  }

  /** Counts the members of all levels, without reading them. */
  public int cardinality() {
    return levels().stream().mapToInt(LevelView::getCardinality).sum();
  }

  public boolean isBalanced() {
    return model().isBalanced();
  }

  public Optional<MemberView> allMember() {
    return model().allMember().map(all -> cube().view(all));
  }

  @Override
  public DimensionView getDimension() {
    return cube().view(model().dimension());
  }

  @Override
  public NamedList<org.olap4j.metadata.Level> getLevels() {
    return Views.of(levels(), level -> level);
  }

  @Override
  public boolean hasAll() {
    return model().top().isAll();
  }

  @Override
  public MemberView getDefaultMember() throws OlapException {
    return cube().view(Errors.<Member>translating(model()::defaultMember));
  }

  @Override
  public NamedList<org.olap4j.metadata.Member> getRootMembers() throws OlapException {
    return Views.of(cube().view(model().top()).members(), member -> member);
  }
}
