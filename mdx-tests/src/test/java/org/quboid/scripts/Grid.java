package org.quboid.scripts;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.olap4j.Cell;
import org.olap4j.CellSet;
import org.olap4j.CellSetAxis;
import org.olap4j.Position;
import org.olap4j.metadata.Member;

/** A table of captions and unformatted values. */
record Grid(List<List<String>> rows) {
  private static final String MORE_DIGITS = "...";

  static Grid parse(List<String> lines) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines) {
      if (!line.startsWith("|") || !line.endsWith("|")) {
        throw new IllegalArgumentException("This is no row of a grid: " + line);
      }
      String[] parts = line.split("\\|", -1);
      rows.add(Arrays.stream(parts, 1, parts.length - 1).map(String::strip).toList());
    }
    return new Grid(rows);
  }

  /** Axis 0 runs across. The others run down, the highest outermost. */
  static Grid of(CellSet cells) {
    List<CellSetAxis> axes = cells.getAxes();
    if (axes.isEmpty()) {
      return new Grid(List.of(List.of(text(cells.getCell(0)))));
    }
    List<List<String>> stubs = List.of(List.of());
    for (CellSetAxis axis : axes.subList(1, axes.size())) {
      List<List<String>> inner = stubs;
      stubs =
          axis.getPositions().stream()
              .flatMap(
                  position ->
                      inner.stream()
                          .map(stub -> Stream.concat(captions(position), stub.stream()).toList()))
              .toList();
    }
    List<Position> columns = axes.get(0).getPositions();
    List<String> header =
        new ArrayList<>(Collections.nCopies(stubs.isEmpty() ? 0 : stubs.get(0).size(), ""));
    columns.forEach(column -> header.add(captions(column).collect(joining(" / "))));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    int ordinal = 0;
    for (List<String> stub : stubs) {
      List<String> row = new ArrayList<>(stub);
      for (int column = 0; column < columns.size(); column++) {
        row.add(text(cells.getCell(ordinal++)));
      }
      rows.add(row);
    }
    rows.removeIf(List::isEmpty);
    return new Grid(rows);
  }

  /** The header has the names of the columns. */
  static Grid of(ResultSet result) throws SQLException {
    List<String> header = new ArrayList<>();
    for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
      header.add(result.getMetaData().getColumnName(column));
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    while (result.next()) {
      List<String> row = new ArrayList<>();
      for (int column = 1; column <= header.size(); column++) {
        row.add(Objects.toString(result.getString(column), ""));
      }
      rows.add(row);
    }
    return new Grid(rows);
  }

  /** Cuts off each value whose leading digits the other grid gives in its place. */
  Grid shortenedLike(Grid expected) {
    List<List<String>> shortened = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      List<String> values = new ArrayList<>(rows.get(row));
      List<String> wanted = row < expected.rows.size() ? expected.rows.get(row) : List.of();
      for (int column = 0; column < Math.min(values.size(), wanted.size()); column++) {
        String text = wanted.get(column);
        if (text.endsWith(MORE_DIGITS)
            && values.get(column).startsWith(text.replace(MORE_DIGITS, ""))) {
          values.set(column, text);
        }
      }
      shortened.add(values);
    }
    return new Grid(shortened);
  }

  @Override
  public String toString() {
    Map<Integer, Integer> widths = new HashMap<>();
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(column -> widths.merge(column, row.get(column).length(), Math::max)));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        String value = row.get(column);
        text.append("| ").append(value).append(" ".repeat(widths.get(column) - value.length() + 1));
      }
      text.append("|\n");
    }
    return text.toString();
  }

  private static Stream<String> captions(Position position) {
    return position.getMembers().stream().map(Member::getCaption);
  }

  private static String text(Cell cell) {
    if (cell.isError()) {
      return "#error";
    }
    Object value = cell.getValue();
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
    return Objects.toString(value, "");
  }
}
