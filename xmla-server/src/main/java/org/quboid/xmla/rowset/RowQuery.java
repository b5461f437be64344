package org.quboid.xmla.rowset;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.mdx.syntax.SystemQuery;
import org.quboid.mdx.syntax.SystemQuery.Name;
import org.quboid.mdx.syntax.SystemQuery.Operation;
import org.quboid.mdx.syntax.SystemQuery.Term;
import org.quboid.mdx.syntax.SystemQuery.Value;
import org.quboid.xmla.soap.Envelope;
import org.quboid.xmla.soap.Fault;
import org.quboid.xmla.soap.Restrictions;
import org.quboid.xmla.soap.XmlText;

/**
 * Answers a query of {@code $system} from a rowset. As in SQL, a comparison with a missing value is
 * neither true nor false.
 *
 * @param <T> what a row describes
 */
record RowQuery<T>(String rowset, List<Column<T>> columns) {
  private static final Set<String> NARROWING =
      Set.of(
          "CATALOG_NAME",
          "SCHEMA_NAME",
          "CUBE_NAME",
          "DIMENSION_UNIQUE_NAME",
          "HIERARCHY_UNIQUE_NAME",
          "LEVEL_UNIQUE_NAME");

  static <T> Envelope.Payload answer(Rowset<T> rowset, SystemQuery query, Visit visit)
      throws SQLException {
    Map<String, Set<String>> restrictions = new LinkedHashMap<>();
    query.condition().ifPresent(condition -> addEqualities(condition, restrictions));
    restrictions.keySet().retainAll(rowset.columns().stream().map(Column::name).toList());
    query.restrictions().forEach((name, value) -> restrictions.put(name, Set.of(value)));
    Scope scope = new Scope(visit, new Restrictions(restrictions));
    List<Column<T>> flat =
        rowset.columns(scope).stream()
            .filter(column -> column.type() != ColumnType.RESTRICTIONS)
            .toList();
    return new RowQuery<>(rowset.name(), flat).select(query, rowset.rows(scope), visit);
  }

  /** What every row must equal restricts the rowset, so that no level is read in vain. */
  private static void addEqualities(Term term, Map<String, Set<String>> restrictions) {
    if (!(term instanceof Operation operation)) {
      return;
    }
    List<Term> operands = operation.operands();
    if (operation.operator().equals("AND")
        || (operation.operator().equals("OR") && operands.size() == 1)) {
      operands.forEach(operand -> addEqualities(operand, restrictions));
    } else if (operation.operator().equals("=")
        && operands.get(0) instanceof Name name
        && NARROWING.contains(name.text().toUpperCase(Locale.ROOT))
        && operands.get(1) instanceof Value value
        && value.value() instanceof String text) {
      restrictions.put(name.text().toUpperCase(Locale.ROOT), Set.of(text));
    }
  }

  private Envelope.Payload select(SystemQuery query, List<T> rows, Visit visit)
      throws SQLException {
    List<Column<T>> shown =
        query.columns().isEmpty() ? columns : query.columns().stream().map(this::shown).toList();
    List<Column<T>> read =
        Stream.concat(
                shown.stream(),
                query.order().stream()
                    .map(
                        key ->
                            shown.stream()
                                .filter(
                                    column -> column.name().equalsIgnoreCase(key.column().text()))
                                .findFirst()
                                .orElseGet(() -> column(key.column()))))
            .toList();
    Column.Getter<T> condition = bind(query.condition().orElse(new Value(true)));
    List<List<@Nullable Object>> found = new ArrayList<>();
    for (T row : rows) {
      if (Boolean.TRUE.equals(truth(condition.get(row)))) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Column<T> column : read) {
          values.add(column.getter().get(row));
        }
        found.add(values);
      }
    }
    for (int key = query.order().size() - 1; key >= 0; key--) {
      int index = shown.size() + key;
      Comparator<List<@Nullable Object>> order =
          Comparator.comparing(row -> row.get(index), Comparator.nullsFirst(RowQuery::compare));
      found.sort(query.order().get(key).descending() ? order.reversed() : order);
    }
    Stream<List<@Nullable Object>> result = found.stream().map(row -> row.subList(0, shown.size()));
    return new RowsetWriter<>(
        IntStream.range(0, shown.size())
            .mapToObj(
                index ->
                    new Column<List<@Nullable Object>>(
                        shown.get(index).name(), shown.get(index).type(), row -> row.get(index)))
            .toList(),
        (query.distinct() ? result.distinct() : result).limit(query.top()).toList(),
        visit.properties());
  }

  private Column<T> shown(SystemQuery.Shown asked) {
    Column<T> column = column(asked.column());
    return new Column<>(asked.alias().orElse(column.name()), column.type(), column.getter());
  }

  private Column<T> column(Name name) {
    return columns.stream()
        .filter(column -> column.name().equalsIgnoreCase(name.text()))
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.invalid(
                        rowset
                            + " has no column "
                            + name.text()
                            + "."
                            + Spelling.suggestion(
                                name.text(), columns.stream().map(Column::name).toList()))
                    .at(name.place()));
  }

  private Column.Getter<T> bind(Term term) {
    if (term instanceof Name name) {
      return column(name).getter();
    }
    if (term instanceof Value value) {
      return row -> value.value();
    }
    Operation operation = (Operation) term;
    List<Column.Getter<T>> operands = operation.operands().stream().map(this::bind).toList();
    return row -> {
      List<@Nullable Object> values = new ArrayList<>();
      for (Column.Getter<T> operand : operands) {
        values.add(operand.get(row));
      }
      return apply(operation.operator(), values);
    };
  }

  private static @Nullable Object apply(String operator, List<@Nullable Object> values) {
    Object first = values.get(0);
    if (operator.equals("AND") || operator.equals("OR")) {
      boolean decisive = operator.equals("OR");
      return values.size() == 1
          ? first
          : values.stream().anyMatch(value -> Objects.equals(truth(value), decisive))
              ? Boolean.valueOf(decisive)
              : values.contains(null) ? null : Boolean.valueOf(!decisive);
    }
    if (operator.equals("IS NULL")) {
      return first == null;
    }
    Object last = values.get(values.size() - 1);
    if (first == null || last == null) {
      return null;
    }
    if (operator.equals("NOT")) {
      return Boolean.FALSE.equals(truth(first));
    }
    if (operator.equals("LEFT") || operator.equals("RIGHT")) {
      String text = XmlText.of(first);
      int length = Math.min((Integer) last, text.length());
      return operator.equals("LEFT")
          ? text.substring(0, length)
          : text.substring(text.length() - length);
    }
    int order = compare(first, last);
    return operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  private static @Nullable Boolean truth(@Nullable Object value) {
    if (value == null || value instanceof Boolean) {
      return (Boolean) value;
    }
    if (value instanceof Number number) {
      return number.doubleValue() != 0;
    }
    throw Fault.invalid("A condition is needed, not '" + XmlText.of(value) + "'.");
  }

  private static int compare(Object left, Object right) {
    Number first = number(left);
    Number second = number(right);
    return first != null && second != null && !(left instanceof String && right instanceof String)
        ? Numbers.compare(first, second)
        : XmlText.of(left).compareToIgnoreCase(XmlText.of(right));
  }

  private static @Nullable Number number(Object value) {
    return value instanceof Boolean truth
        ? Integer.valueOf(truth ? 1 : 0)
        : Numbers.parse(XmlText.of(value));
  }
}
