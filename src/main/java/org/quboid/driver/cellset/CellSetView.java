package org.quboid.driver.cellset;

import java.sql.ResultSet;
import java.sql.SQLWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.olap4j.CellSet;
import org.olap4j.CellSetAxis;
import org.olap4j.CellSetMetaData;
import org.olap4j.OlapException;
import org.olap4j.OlapStatement;
import org.olap4j.Position;
import org.quboid.driver.jdbc.JdbcObject;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.driver.metadata.CubeView;
import org.quboid.mdx.MdxResult;

/** The answer to a SELECT. */
public final class CellSetView extends JdbcObject<CellSet> {
  /** Fetches the observations behind a cell. */
  public interface Drill {
    ResultSet through(int ordinal) throws OlapException;
  }

  private final OlapStatement statement;
  private final Drill drill;
  private final CubeView cube;
  private final MdxResult result;
  private final List<CellSetAxis> axes;
  private final CellSetAxis filterAxis;
  private final CellSetMetaData metaData;
  private final int cellCount;
  private final BooleanSupplier superseded;
  private final Runnable release;
  private volatile boolean closed;

  /**
   * Once its statement is closed or has moved on, a cell set is {@code superseded}. It then counts
   * as closed, but stays readable, for the clients that close the statement before they read the
   * cells.
   *
   * @param release lets go of the sources from which its members read their children
   */
  public CellSetView(
      OlapStatement statement,
      CubeView cube,
      MdxResult result,
      BooleanSupplier superseded,
      Runnable release,
      Drill drill) {
    super(CellSet.class);
    this.drill = drill;
    this.superseded = superseded;
    this.release = release;
    this.statement = statement;
    this.result = result;
    this.cube = cube;
    CellSetDescription description =
        new CellSetDescription(cube, result.axes(), result.slicer(), result.cellProperties());
    this.metaData = description.facade();
    this.axes =
        IntStream.range(0, result.axes().size())
            .<CellSetAxis>mapToObj(
                axis ->
                    new AxisView(
                        facade(),
                        cube,
                        description.getAxesMetaData().get(axis),
                        result.axes().get(axis)))
            .toList();
    this.filterAxis =
        new AxisView(facade(), cube, description.getFilterAxisMetaData(), result.slicer());
    this.cellCount =
        axes.stream().anyMatch(axis -> axis.getPositionCount() == 0)
            ? 0
            : axes.stream().mapToInt(CellSetAxis::getPositionCount).reduce(1, Math::multiplyExact);
  }

  @Override
  protected void checkOpen() throws OlapException {
    if (closed) {
      throw SqlState.CLOSED.error("The cell set is closed.");
    }
  }

  public void close() {
    closed = true;
    release.run();
  }

  public boolean isClosed() {
    return closed || superseded.getAsBoolean();
  }

  public OlapStatement getStatement() {
    return statement;
  }

  public CellSetMetaData getMetaData() {
    return metaData;
  }

  public @Nullable SQLWarning getWarnings() {
    return null;
  }

  public void clearWarnings() {}

  public List<CellSetAxis> getAxes() {
    return axes;
  }

  public CellSetAxis getFilterAxis() {
    return filterAxis;
  }

  public org.olap4j.Cell getCell(int ordinal) {
    return new CellView(this, checkOrdinal(ordinal), result.cell(ordinal));
  }

  /** Returns null, as olap4j prescribes, for a cell that stands for no observations. */
  @Nullable ResultSet drillThrough(int ordinal) throws OlapException {
    checkOpen();
    return result.canDrillThrough(ordinal) ? drill.through(ordinal) : null;
  }

  boolean wantsDoubles() {
    return cube.session().wantsDoubles();
  }

  public org.olap4j.Cell getCell(List<Integer> coordinates) {
    return getCell(coordinatesToOrdinal(coordinates));
  }

  /** Takes a position of each axis, in any order. */
  public org.olap4j.Cell getCell(Position... positions) {
    Map<Integer, Integer> byAxis = new TreeMap<>();
    for (int index = 0; index < positions.length; index++) {
      int axis =
          positions[index] instanceof AxisView.PositionView own
              ? own.axis().getAxisOrdinal().axisOrdinal()
              : index;
      if (axis < 0
          || axis >= axes.size()
          || byAxis.put(axis, positions[index].getOrdinal()) != null) {
        throw new IllegalArgumentException(
            "A cell has one position on each of the " + axes.size() + " axes.");
      }
    }
    return getCell(List.copyOf(byAxis.values()));
  }

  public List<Integer> ordinalToCoordinates(int ordinal) {
    List<Integer> coordinates = new ArrayList<>(axes.size());
    int rest = checkOrdinal(ordinal);
    for (CellSetAxis axis : axes) {
      coordinates.add(rest % axis.getPositionCount());
      rest /= axis.getPositionCount();
    }
    return coordinates;
  }

  public int coordinatesToOrdinal(List<Integer> coordinates) {
    if (coordinates.size() != axes.size()) {
      throw new IllegalArgumentException(
          "A cell has " + axes.size() + " coordinates here, not " + coordinates.size() + ".");
    }
    int ordinal = 0;
    for (int axis = axes.size() - 1; axis >= 0; axis--) {
      int size = axes.get(axis).getPositionCount();
      int coordinate = coordinates.get(axis);
      if (coordinate < 0 || coordinate >= size) {
        throw new IndexOutOfBoundsException(
            "Axis " + axis + " has " + size + " positions, so none is number " + coordinate + ".");
      }
      ordinal = ordinal * size + coordinate;
    }
    return ordinal;
  }

  private int checkOrdinal(int ordinal) {
    if (ordinal < 0 || ordinal >= cellCount) {
      throw new IndexOutOfBoundsException(
          "There are " + cellCount + " cells, so none is number " + ordinal + ".");
    }
    return ordinal;
  }
}
