package org.quboid.output;

import java.sql.Timestamp;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.olap4j.Cell;
import org.olap4j.CellSet;
import org.olap4j.CellSetAxis;
import org.olap4j.OlapException;
import org.olap4j.Position;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Member;

/**
 * A cell set laid flat. Axis 0 gives the columns. The other axes give the rows, the last one
 * outermost, so that the cells come in the order of their ordinals.
 *
 * @param columns a tuple for each column, never an empty one
 */
record CellGrid(CellSet cells, List<List<Member>> columns, List<CellSetAxis> rowAxes)
    implements Grid {
  static Grid of(CellSet cells) throws OlapException {
    List<CellSetAxis> axes = cells.getAxes();
    List<List<Member>> columns = new ArrayList<>();
    if (axes.isEmpty()) {
      columns.add(List.of(measure(cells)));
    } else {
      for (Position position : axes.get(0).getPositions()) {
        columns.add(
            position.getMembers().isEmpty() ? List.of(measure(cells)) : position.getMembers());
      }
    }
    List<CellSetAxis> rowAxes = new ArrayList<>(axes.stream().skip(1).toList());
    Collections.reverse(rowAxes);
    return new CellGrid(cells, columns, rowAxes);
  }

  /** Returns the measure that heads a column which has no members of its own. */
  private static Member measure(CellSet cells) throws OlapException {
    Hierarchy measures = cells.getMetaData().getCube().getMeasures().get(0).getHierarchy();
    return cells.getFilterAxis().getPositions().stream()
        .flatMap(position -> position.getMembers().stream())
        .filter(member -> member.getHierarchy().equals(measures))
        .findFirst()
        .orElse(measures.getDefaultMember());
  }

  /** Names each member of a row by its dimension, and by its hierarchy where that is not enough. */
  @Override
  public List<String> rowTitles() {
    List<Hierarchy> hierarchies =
        rowAxes.stream().flatMap(axis -> axis.getAxisMetaData().getHierarchies().stream()).toList();
    List<String> dimensions =
        hierarchies.stream().map(hierarchy -> hierarchy.getDimension().getCaption()).toList();
    return IntStream.range(0, hierarchies.size())
        .mapToObj(
            index ->
                dimensions.get(index)
                    + (Collections.frequency(dimensions, dimensions.get(index)) > 1
                        ? " / " + hierarchies.get(index).getCaption()
                        : ""))
        .toList();
  }

  @Override
  public int rowCount() {
    return rowAxes.stream().mapToInt(CellSetAxis::getPositionCount).reduce(1, Math::multiplyExact);
  }

  @Override
  public List<Member> rowMembers(int row) {
    List<Member> members = new ArrayList<>();
    int rest = row;
    for (int index = rowAxes.size() - 1; index >= 0; index--) {
      CellSetAxis axis = rowAxes.get(index);
      members.addAll(0, axis.getPositions().get(rest % axis.getPositionCount()).getMembers());
      rest /= axis.getPositionCount();
    }
    return members;
  }

  @Override
  public List<Value> rowValues(int row) {
    return IntStream.range(0, columns.size())
        .mapToObj(column -> value(cells.getCell(row * columns.size() + column)))
        .toList();
  }

  private static Value value(Cell cell) {
    return cell.isError()
        ? new Value(null, () -> ERROR, cell.getErrorText())
        : new Value(plain(cell.getValue()), cell::getFormattedValue, null);
  }

  private static @Nullable Object plain(@Nullable Object value) {
    return value instanceof Timestamp date
        ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date.toLocalDateTime())
        : value;
  }
}
