package org.quboid.driver.cellset;

import java.util.List;
import java.util.ListIterator;
import org.olap4j.Axis;
import org.olap4j.CellSet;
import org.olap4j.CellSetAxis;
import org.olap4j.CellSetAxisMetaData;
import org.olap4j.Position;
import org.olap4j.metadata.Property;
import org.quboid.cube.Member;
import org.quboid.driver.metadata.CommonProperty;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.Views;
import org.quboid.mdx.MdxResult;
import org.quboid.mdx.MdxResult.MemberProperty;

/** An axis, and its metadata. */
final class AxisView implements CellSetAxis, CellSetAxisMetaData {

  private static final int DRILLED_DOWN = 0x10000;
  private static final int SAME_PARENT_AS_PREVIOUS = 0x20000;

  private final CellSet cellSet;
  private final CubeView cube;
  private final Axis ordinal;
  private final MdxResult.Axis axis;

  /** The number of the filter axis is -1. */
  AxisView(CellSet cellSet, CubeView cube, int number, MdxResult.Axis axis) {
    this.cellSet = cellSet;
    this.cube = cube;
    this.ordinal = Axis.Factory.forOrdinal(number);
    this.axis = axis;
  }

  @Override
  public Axis getAxisOrdinal() {
    return ordinal;
  }

  @Override
  public CellSet getCellSet() {
    return cellSet;
  }

  @Override
  public CellSetAxisMetaData getAxisMetaData() {
    return this;
  }

  @Override
  public List<Position> getPositions() {
    return Views.indexed(getPositionCount(), index -> new PositionView(this, index));
  }

  @Override
  public int getPositionCount() {
    return axis.tuples().size();
  }

  @Override
  public ListIterator<Position> iterator() {
    return getPositions().listIterator();
  }

  @Override
  public List<org.olap4j.metadata.Hierarchy> getHierarchies() {
    return Views.of(axis.hierarchies(), cube::view);
  }

  @Override
  public List<Property> getProperties() {
    return Views.of(axis.properties(), this::property);
  }

  private Property property(MemberProperty asked) {
    return asked instanceof MemberProperty.OfLevel own
        ? cube.view(own.level(), own.attribute())
        : CommonProperty.named(((MemberProperty.Standard) asked).name());
  }

  private List<org.olap4j.metadata.Member> members(int position) {
    List<Member> tuple = axis.tuples().get(position);
    return Views.indexed(
        tuple.size(), index -> cube.view(tuple.get(index), displayFlags(position, index)));
  }

  /** Returns the upper bits of DISPLAY_INFO, from which a client draws the tree along an axis. */
  private int displayFlags(int position, int index) {
    List<List<Member>> tuples = axis.tuples();
    Member member = tuples.get(position).get(index);
    boolean drilled =
        position + 1 < tuples.size()
            && tuples.get(position + 1).get(index).parents().contains(member);
    boolean sameParent =
        position > 0 && tuples.get(position - 1).get(index).parent().equals(member.parent());
    return (drilled ? DRILLED_DOWN : 0) | (sameParent ? SAME_PARENT_AS_PREVIOUS : 0);
  }

  private record PositionView(AxisView axis, int ordinal) implements Position {
    @Override
    public List<org.olap4j.metadata.Member> getMembers() {
      return axis.members(ordinal);
    }

    @Override
    public int getOrdinal() {
      return ordinal;
    }

    @Override
    public String toString() {
      return getMembers().toString();
    }
  }
}
