package org.quboid.output;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.MetadataElement;

/** A result laid flat: each row has some members, and then a value for each column. */
public interface Grid {
  /** What stands in the place of a cell that could not be calculated. */
  String ERROR = "#ERROR";

  /** A cell. Only a table needs it formatted. */
  record Value(@Nullable Object value, Supplier<String> formatted, @Nullable String error) {}

  /** Returns a tuple for each column, never an empty one. */
  List<? extends List<? extends MetadataElement>> columns();

  /** Whether a column holds texts, which a table aligns on the left. */
  default boolean isText(int column) {
    return false;
  }

  /** Returns a heading for each member of a row. */
  List<String> rowTitles();

  int rowCount();

  List<Member> rowMembers(int row);

  List<Value> rowValues(int row);

  /** Returns one heading for each member of a row, and then for each column. */
  default List<String> header() {
    return Stream.concat(
            rowTitles().stream(),
            columns().stream()
                .map(
                    tuple ->
                        tuple.stream().map(MetadataElement::getCaption).collect(joining(" / "))))
        .toList();
  }

  default boolean isEmpty() {
    return rowCount() == 0 || columns().isEmpty();
  }

  /** Counts the cells in error, by message. */
  default Map<String, Integer> errors() {
    Map<String, Integer> errors = new LinkedHashMap<>();
    for (int row = 0; row < rowCount(); row++) {
      for (Value value : rowValues(row)) {
        if (value.error() != null) {
          errors.merge(value.error(), 1, Integer::sum);
        }
      }
    }
    return errors;
  }
}
