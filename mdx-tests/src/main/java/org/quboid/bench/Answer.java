package org.quboid.bench;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.CellSet;
import org.olap4j.Position;
import org.olap4j.metadata.Member;

/** The rows of a result, each of captions and then one number. Their order does not count. */
record Answer(List<String> rows) {
  Answer {
    rows = rows.stream().sorted().toList();
  }

  static Answer of(ResultSet result) throws SQLException {
    int columns = result.getMetaData().getColumnCount();
    List<String> rows = new ArrayList<>();
    while (result.next()) {
      List<String> captions = new ArrayList<>();
      for (int column = 1; column < columns; column++) {
        captions.add(result.getString(column));
      }
      row(captions, result.getObject(columns)).ifPresent(rows::add);
    }
    return new Answer(rows);
  }

  /** Reads cells that have one column, and maybe no second axis. */
  static Answer of(CellSet cells) {
    if (cells.getAxes().size() == 1) {
      return new Answer(row(List.of(), cells.getCell(0).getValue()).stream().toList());
    }
    List<String> rows = new ArrayList<>();
    for (Position position : cells.getAxes().get(1)) {
      List<String> captions = position.getMembers().stream().map(Member::getCaption).toList();
      row(captions, cells.getCell(position.getOrdinal()).getValue()).ifPresent(rows::add);
    }
    return new Answer(rows);
  }

  /** The total of no observations is an empty cell in MDX, a null in SQL, and no row in CQL. */
  static Optional<String> row(List<String> captions, @Nullable Object value) {
    if (value == null && captions.isEmpty()) {
      return Optional.empty();
    }
    String number =
        value instanceof Number
            ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
            : String.valueOf(value);
    return Optional.of(Stream.concat(captions.stream(), Stream.of(number)).collect(joining(", ")));
  }

  /** Says where this first differs from the right answer. */
  Optional<String> differenceFrom(Answer expected) {
    for (int index = 0; index < Math.max(rows.size(), expected.rows.size()); index++) {
      if (!describe(index).equals(expected.describe(index))) {
        return Optional.of(
            "it has %s where SQL has %s (%d rows against %d)"
                .formatted(
                    describe(index), expected.describe(index), rows.size(), expected.rows.size()));
      }
    }
    return Optional.empty();
  }

  private String describe(int index) {
    return index < rows.size() ? "(" + rows.get(index) + ")" : "no row";
  }
}
