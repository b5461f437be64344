package org.quboid.bench;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.olap4j.CellSet;
import org.olap4j.Position;

/** The rows of a result in their order, each of captions and then values. */
record TpchAnswer(List<List<@Nullable Object>> rows) {
  /** SQL gives averages and quotients as doubles. */
  private static final double TOLERANCE = 1e-12;

  static TpchAnswer of(ResultSet result) throws SQLException {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    while (result.next()) {
      List<@Nullable Object> row = new ArrayList<>();
      for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
        row.add(result.getObject(column));
      }
      rows.add(row);
    }
    return new TpchAnswer(rows);
  }

  static TpchAnswer of(CellSet cells) {
    int width = cells.getAxes().get(0).getPositionCount();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    if (cells.getAxes().size() == 1) {
      rows.add(new ArrayList<>());
    } else {
      for (Position position : cells.getAxes().get(1)) {
        List<@Nullable Object> row = new ArrayList<>();
        position.getMembers().forEach(member -> row.add(member.getCaption()));
        rows.add(row);
      }
    }
    for (int ordinal = 0; ordinal < rows.size() * width; ordinal++) {
      rows.get(ordinal / width).add(cells.getCell(ordinal).getValue());
    }
    return new TpchAnswer(rows);
  }

  /** Says where this first differs from the right answer. */
  Optional<String> differenceFrom(TpchAnswer expected) {
    if (rows.size() != expected.rows.size()) {
      return Optional.of("it has " + rows.size() + " rows where SQL has " + expected.rows.size());
    }
    return IntStream.range(0, rows.size())
        .filter(index -> !sameRow(rows.get(index), expected.rows.get(index)))
        .mapToObj(
            index ->
                "row "
                    + (index + 1)
                    + " is "
                    + rows.get(index)
                    + " where SQL has "
                    + expected.rows.get(index))
        .findFirst();
  }

  private static boolean sameRow(List<@Nullable Object> actual, List<@Nullable Object> expected) {
    return actual.size() == expected.size()
        && IntStream.range(0, actual.size())
            .allMatch(index -> same(actual.get(index), expected.get(index)));
  }

  private static boolean same(@Nullable Object actual, @Nullable Object expected) {
    if (actual instanceof Number number && expected instanceof Double rounded) {
      return Math.abs(number.doubleValue() - rounded) <= TOLERANCE * Math.abs(rounded);
    }
    if (actual instanceof Number found && expected instanceof Number exact) {
      return Double.isFinite(found.doubleValue())
          && new BigDecimal(found.toString()).compareTo(new BigDecimal(exact.toString())) == 0;
    }
    return String.valueOf(actual).equals(String.valueOf(expected));
  }
}
