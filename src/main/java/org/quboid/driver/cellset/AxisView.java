package org.quboid.driver.cellset;

import java.util.List;
import java.util.ListIterator;
import org.olap4j.Axis;
import org.olap4j.CellSet;
import org.olap4j.CellSetAxis;
import org.olap4j.CellSetAxisMetaData;
import org.olap4j.Position;
import org.quboid.cube.Member;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.Views;
import org.quboid.mdx.MdxResult;
import org.quboid.mdx.sets.VisualTotal;

/** An axis. */
final class AxisView implements CellSetAxis {

  private static final int DRILLED_DOWN = 0x10000;
  private static final int SAME_PARENT_AS_PREVIOUS = 0x20000;

  private final CellSet cellSet;
  private final CubeView cube;
  private final CellSetAxisMetaData metaData;
  private final MdxResult.Axis axis;

  AxisView(CellSet cellSet, CubeView cube, CellSetAxisMetaData metaData, MdxResult.Axis axis) {
    this.cellSet = cellSet;
    this.cube = cube;
    this.metaData = metaData;
    this.axis = axis;
  }

  @Override
  public Axis getAxisOrdinal() {
    return metaData.getAxisOrdinal();
  }

  @Override
  public CellSet getCellSet() {
    return cellSet;
  }

  @Override
  public CellSetAxisMetaData getAxisMetaData() {
    return metaData;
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

  private List<org.olap4j.metadata.Member> members(int position) {
    List<Member> tuple = axis.tuples().get(position);
    return Views.indexed(
        tuple.size(), index -> cube.view(tuple.get(index), displayFlags(position, index)));
  }

  /** Returns the upper bits of DISPLAY_INFO, from which a client draws the tree along an axis. */
  private int displayFlags(int position, int index) {
    List<List<Member>> tuples = axis.tuples();
    Member member = VisualTotal.plain(tuples.get(position).get(index));
    boolean drilled =
        position + 1 < tuples.size()
            && tuples.get(position + 1).get(index).parents().contains(member);
    boolean sameParent =
        position > 0 && tuples.get(position - 1).get(index).parent().equals(member.parent());
    return (drilled ? DRILLED_DOWN : 0) | (sameParent ? SAME_PARENT_AS_PREVIOUS : 0);
  }

  record PositionView(AxisView axis, int ordinal) implements Position {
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
