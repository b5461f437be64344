package org.quboid.driver.metadata;

import java.util.List;
import org.olap4j.mdx.ParseTreeNode;
import org.quboid.cube.Calculation;
import org.quboid.cube.Identity;
import org.quboid.cube.Named;

/** A named set from the configuration. */
public final class NamedSetView extends PartView<NamedSetView.Name>
    implements org.olap4j.metadata.NamedSet {
  record Name(Identity identity) implements Named {
    @Override
    public String uniqueName() {
      return Named.quote(name());
    }
  }

  private final Calculation set;

  NamedSetView(CubeView cube, Calculation set) {
    super(cube, new Name(set.identity()));
    this.set = set;
  }

  public String formula() {
    return set.formula();
  }

  public List<org.olap4j.metadata.Hierarchy> hierarchies() {
    return Views.of(cube().resolver().hierarchiesOfSet(Definitions.parse(set)), cube()::view);
  }

  @Override
  public boolean isVisible() {
    return set.visible();
  }

  @Override
  public CubeView getCube() {
    return cube();
  }

  @Override
  public ParseTreeNode getExpression() {
    return Definitions.set(set, cube());
  }
}
