package org.quboid.xmla.rowset;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.olap4j.Cell;
import org.olap4j.CellSet;
import org.olap4j.CellSetAxis;
import org.olap4j.Position;
import org.olap4j.mdx.NameSegment;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardCellProperty;
import org.quboid.xmla.cellset.Dialect;
import org.quboid.xmla.soap.Envelope;

/**
 * A cell set as a table, flattened as OLE DB for OLAP prescribes: a column for each level on the
 * axes after the first, and one for each tuple of the first. A row goes by its number.
 */
public final class FlatCellSet {
  private final CellSet cells;
  private final Dialect dialect;
  private final List<Column<Integer>> columns = new ArrayList<>();

  private FlatCellSet(CellSet cells, Dialect dialect) {
    this.cells = cells;
    this.dialect = dialect;
  }

  public static Envelope.Payload of(CellSet cells, Visit visit) throws SQLException {
    FlatCellSet table = new FlatCellSet(cells, visit.dialect());
    List<CellSetAxis> axes = cells.getAxes();
    for (int number = axes.size() - 1; number > 0; number--) {
      table.addMemberColumns(axes.get(number), table.rowsBefore(number));
    }
    table.addCellColumns();
    int count = table.rowsBefore(axes.size());
    return new RowsetWriter<>(
        table.columns, () -> IntStream.range(0, count).iterator(), visit.properties());
  }

  /** Counts the rows that the axes before one make. */
  private int rowsBefore(int axis) {
    return cells.getAxes().stream()
        .limit(axis)
        .skip(1)
        .mapToInt(CellSetAxis::getPositionCount)
        .reduce(1, Math::multiplyExact);
  }

  private void addMemberColumns(CellSetAxis axis, int stride) {
    List<Hierarchy> hierarchies = axis.getAxisMetaData().getHierarchies();
    List<Position> positions = axis.getPositions();
    for (int index = 0; index < hierarchies.size(); index++) {
      int place = index;
      int deepest =
          positions.stream()
              .mapToInt(position -> position.getMembers().get(place).getLevel().getDepth())
              .max()
              .orElse(Integer.MAX_VALUE);
      for (Level level : hierarchies.get(index).getLevels()) {
        if (level.getDepth() <= deepest && level.getLevelType() != Level.Type.ALL) {
          for (Property property : properties(level, axis)) {
            columns.add(
                new Column<>(
                    level.getUniqueName() + "." + new NameSegment(property.getName()),
                    ColumnType.of(property),
                    row ->
                        value(
                            positions.get(row / stride % positions.size()).getMembers().get(place),
                            level,
                            property)));
          }
        }
      }
    }
  }

  /** The caption stands for a member, unless something is asked of all members. */
  private static Collection<Property> properties(Level level, CellSetAxis axis) {
    List<Property> asked = axis.getAxisMetaData().getProperties();
    Set<Property> properties = new LinkedHashSet<>();
    if (asked.stream().allMatch(property -> property.getUniqueName().startsWith("["))) {
      properties.add(Property.StandardMemberProperty.MEMBER_CAPTION);
    }
    asked.stream()
        .filter(
            property ->
                !property.getUniqueName().startsWith("[")
                    || property.getUniqueName().startsWith(level.getUniqueName() + "."))
        .forEach(properties::add);
    return properties;
  }

  private @Nullable Object value(Member member, Level level, Property property)
      throws SQLException {
    Member above = member;
    while (above != null && above.getLevel().getDepth() > level.getDepth()) {
      above = above.getParentMember();
    }
    return above == null || above.getLevel().getDepth() != level.getDepth()
        ? null
        : dialect.valueOf(above, property);
  }

  private void addCellColumns() throws SQLException {
    List<String> names =
        cells.getAxes().isEmpty()
            ? List.of(measure().getUniqueName())
            : cells.getAxes().get(0).getPositions().stream()
                .map(
                    position ->
                        position.getMembers().stream()
                            .map(Member::getUniqueName)
                            .collect(joining(".")))
                .toList();
    List<Property> asked = cells.getMetaData().getCellProperties();
    for (int index = 0; index < names.size(); index++) {
      int offset = index;
      for (Property property :
          asked.isEmpty() ? List.<Property>of(StandardCellProperty.VALUE) : asked) {
        String suffix =
            property == StandardCellProperty.VALUE ? "" : ".[" + property.getName() + "]";
        columns.add(
            new Column<>(
                names.get(index) + suffix,
                ColumnType.ANY,
                row -> value(cells.getCell(row * names.size() + offset), property)));
      }
    }
  }

  private @Nullable Object value(Cell cell, Property property) {
    if (cell.isEmpty()) {
      return null;
    }
    if (property == StandardCellProperty.VALUE) {
      return dialect.valueOf(cell);
    }
    Object value = cell.getPropertyValue(property);
    return value == null ? null : dialect.typed(value);
  }

  private Member measure() throws SQLException {
    Hierarchy measures = cells.getMetaData().getCube().getMeasures().get(0).getHierarchy();
    for (Position position : cells.getFilterAxis()) {
      for (Member member : position.getMembers()) {
        if (member.getHierarchy().equals(measures)) {
          return member;
        }
      }
    }
    return measures.getDefaultMember();
  }
}
