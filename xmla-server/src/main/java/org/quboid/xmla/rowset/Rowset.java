package org.quboid.xmla.rowset;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quboid.xmla.soap.Fault;
import org.quboid.xmla.soap.Restrictions;

/**
 * A rowset. Its inline schema and its rows are both written from the one list of columns, because
 * Excel reads a row's elements by position.
 *
 * @param <T> what a row describes
 * @param restrictions in the order in which Excel numbers them
 * @param moreColumns those that depend on the request; they follow the fixed ones
 */
record Rowset<T>(
    String name,
    List<Column<T>> columns,
    List<Restriction<T>> restrictions,
    Source<T> source,
    Source<Column<T>> moreColumns) {

  /** Lists what a request may concern. It need not apply the restrictions. */
  interface Source<T> {
    List<T> list(Scope scope) throws SQLException;
  }

  /** Returns the rows that the restrictions allow. */
  List<T> rows(Scope scope) throws SQLException {
    Restrictions asked = scope.restrictions();
    List<Restriction.Filter<T>> filters =
        asked.byName().keySet().stream()
            .map(key -> restriction(key).filter().apply(asked))
            .toList();
    List<T> rows = new ArrayList<>();
    for (T row : source.list(scope)) {
      if (allows(filters, row)) {
        rows.add(row);
      }
    }
    return rows;
  }

  List<Column<T>> columns(Scope scope) throws SQLException {
    Map<String, Column<T>> byName = new LinkedHashMap<>();
    Stream.concat(columns.stream(), moreColumns.list(scope).stream())
        .forEach(
            column -> byName.putIfAbsent(column.name(), column.fitted(scope.visit().dialect())));
    return List.copyOf(byName.values());
  }

  private boolean allows(List<Restriction.Filter<T>> filters, T row) throws SQLException {
    for (Restriction.Filter<T> filter : filters) {
      if (!filter.allows(row)) {
        return false;
      }
    }
    return true;
  }

  /** Any column may be restricted. To ignore any other name would give rows not asked for. */
  private Restriction<T> restriction(String key) {
    return Stream.concat(restrictions.stream(), columns.stream().map(Restriction::byValue))
        .filter(restriction -> restriction.name().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                Fault.invalid(
                    "%s has no restriction %s. It takes: %s."
                        .formatted(
                            name,
                            key,
                            restrictions.stream().map(Restriction::name).collect(joining(", ")))));
  }
}
