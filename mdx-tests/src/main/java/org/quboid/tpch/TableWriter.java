package org.quboid.tpch;

import static java.util.stream.Collectors.joining;

import io.trino.tpch.TpchColumn;
import io.trino.tpch.TpchEntity;
import io.trino.tpch.TpchTable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a table as Turtle and as CSV, and its SQL definition to {@code definitions}. */
record TableWriter(TpchFolder folder, Writer definitions) {
  private static final String HEADER =
      """
      # Made-up data of TPC-H, written by `mdx-tests/run generate tpch`.
      @prefix : <http://example.org/tpch/schema#> .
      @prefix cube: <http://example.org/tpch/cube/> .
      @prefix qb: <http://purl.org/linked-data/cube#> .
      @prefix qb4o: <http://purl.org/qb4olap/cubes#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      """
          + Stream.of(
                  "region",
                  "nation",
                  "customer",
                  "supplier",
                  "part",
                  "partsupp",
                  "order",
                  "lineitem")
              .map(kind -> "@prefix " + kind + ": <http://example.org/tpch/" + kind + "/> .\n")
              .collect(joining());

  /** The links stand for these columns in RDF. */
  private static final Set<String> FOREIGN_KEYS =
      Set.of(
          "n_regionkey",
          "c_nationkey",
          "s_nationkey",
          "ps_partkey",
          "ps_suppkey",
          "o_custkey",
          "l_orderkey",
          "l_partkey",
          "l_suppkey");

  private static final int SUPPLIERS_OF_A_PART = 4;

  /** Writes each row under its {@code subject}, with its {@code links} and then its columns. */
  <E extends TpchEntity> void write(
      TpchTable<E> table, Iterable<E> rows, Function<E, String> subject, Function<E, String> links)
      throws IOException {
    String name = table.getTableName();
    List<TpchColumn<E>> columns = table.getColumns();
    definitions.write(
        columns.stream()
            .map(column -> column.getColumnName() + " " + sqlType(column))
            .collect(joining(", ", "CREATE TABLE " + name + " (", ");\n")));
    try (Writer turtle = Files.newBufferedWriter(folder.turtle(name));
        Writer csv = Files.newBufferedWriter(folder.csv(name))) {
      turtle.write(HEADER);
      csv.write(columns.stream().map(TpchColumn::getColumnName).collect(joining(",", "", "\n")));
      Deque<String> recent = new ArrayDeque<>();
      for (E row : rows) {
        String iri = subject.apply(row);
        // With few suppliers the generator gives a part one of them twice, which breaks the key.
        if (recent.contains(iri)) {
          continue;
        }
        recent.addLast(iri);
        if (recent.size() > SUPPLIERS_OF_A_PART) {
          recent.removeFirst();
        }
        turtle.write(iri + " " + links.apply(row));
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (TpchColumn<E> column : columns) {
          String value = value(column, row);
          line.add(value);
          if (!FOREIGN_KEYS.contains(column.getColumnName())) {
            turtle.write(
                " ; :"
                    + column.getColumnName()
                    + " "
                    + (sqlType(column).equals("DATE") ? '"' + value + "\"^^xsd:date" : value));
          }
        }
        turtle.write(" .\n");
        csv.write(line.toString());
      }
    }
  }

  private static String sqlType(TpchColumn<?> column) {
    return switch (column.getType().getBase()) {
      case IDENTIFIER, INTEGER -> "BIGINT";
      case DOUBLE -> "DECIMAL(15, 2)";
      case DATE -> "DATE";
      case VARCHAR -> "VARCHAR";
    };
  }

  /** No text of the generator has a quote, a backslash or a line end, so none needs escapes. */
  private static <E extends TpchEntity> String value(TpchColumn<E> column, E row) {
    return switch (column.getType().getBase()) {
      case IDENTIFIER -> Long.toString(column.getIdentifier(row));
      case INTEGER -> Integer.toString(column.getInteger(row));
      case DOUBLE -> BigDecimal.valueOf(Math.round(column.getDouble(row) * 100), 2).toPlainString();
      case DATE -> LocalDate.ofEpochDay(column.getDate(row)).toString();
      case VARCHAR -> '"' + column.getString(row) + '"';
    };
  }
}
