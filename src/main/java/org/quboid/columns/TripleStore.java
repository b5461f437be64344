package org.quboid.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Lazy;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.Dialect;
import org.quboid.store.JenaDialect;
import org.quboid.store.Store;
import org.quboid.store.Stores;
import org.quboid.store.syntax.Select;

/**
 * The triples of a snapshot, as a store. Its queries are written as SQL, or were answered before.
 */
final class TripleStore implements Store {
  private static final int BATCH = 50_000;

  private final Tables tables;
  private final Answers answers;
  private final List<Warning> warnings;
  private final UnaryOperator<QuboidException> explain;

  /** For the queries that have no SQL. */
  private final Lazy<Store> inMemory = new Lazy<>(this::load);

  /** {@code explain} may know a better reason for a failure. */
  TripleStore(
      Tables tables,
      Answers answers,
      List<Warning> warnings,
      UnaryOperator<QuboidException> explain) {
    this.tables = tables;
    this.answers = answers;
    this.warnings = warnings;
    this.explain = explain;
  }

  @Override
  public void select(Select query, QueryContext context, Consumer<Binding> rows) {
    select(
        query,
        context,
        rows,
        (sql, found) -> answers.get(sql, () -> run(sql, context)).forEach(found));
  }

  /** Is {@link #select} for an answer that may not fit into memory. */
  void stream(Select query, QueryContext context, Consumer<Binding> rows) {
    select(
        query,
        context,
        rows,
        (sql, found) -> {
          List<@Nullable Object[]> batch = new ArrayList<>();
          numbered(
              sql,
              context,
              row -> {
                batch.add(row);
                if (batch.size() == BATCH) {
                  decoded(batch, context).forEach(found);
                  batch.clear();
                }
              });
          decoded(batch, context).forEach(found);
        });
  }

  private void select(
      Select query,
      QueryContext context,
      Consumer<Binding> rows,
      BiConsumer<String, Consumer<@Nullable Node[]>> ask) {
    try {
      Relation relation;
      try {
        relation = PatternSql.of(query.toQuery());
      } catch (Relation.Untranslatable beyondSql) {
        inMemory.get().select(query, context, rows);
        return;
      }
      ask.accept(relation.sql(), row -> rows.accept(binding(relation, row)));
    } catch (QuboidException failure) {
      throw explain.apply(failure);
    }
  }

  private static Binding binding(Relation relation, @Nullable Node[] row) {
    BindingBuilder binding = Binding.builder();
    for (int column = 0; column < row.length; column++) {
      Node term = row[column];
      if (term != null) {
        binding.add(relation.variables().get(column), term);
      }
    }
    return binding.build();
  }

  private List<@Nullable Node[]> run(String sql, QueryContext context) {
    List<@Nullable Object[]> numbered = new ArrayList<>();
    numbered(sql, context, numbered::add);
    return decoded(numbered, context);
  }

  private void numbered(String sql, QueryContext context, Consumer<@Nullable Object[]> rows) {
    tables.use(Tables.TRIPLES);
    tables.use(Tables.TERMS);
    tables.database().select(sql, context, rows);
  }

  private List<@Nullable Node[]> decoded(List<@Nullable Object[]> numbered, QueryContext context) {
    Set<Long> ids = new HashSet<>();
    numbered.forEach(
        row ->
            Stream.of(row)
                .filter(Objects::nonNull)
                .forEach(id -> ids.add(((Number) id).longValue())));
    Map<Long, Node> terms = terms(ids, context);
    List<@Nullable Node[]> rows = new ArrayList<>();
    for (@Nullable Object[] row : numbered) {
      @Nullable Node[] decoded = new Node[row.length];
      for (int column = 0; column < row.length; column++) {
        if (row[column] instanceof Number id) {
          decoded[column] = requireNonNull(terms.get(id.longValue()));
        }
      }
      rows.add(decoded);
    }
    return rows;
  }

  private Map<Long, Node> terms(Set<Long> ids, QueryContext context) {
    Map<Long, Node> terms = new HashMap<>();
    ids.stream().filter(TermIds::isInteger).forEach(id -> terms.put(id, TermIds.integer(id)));
    for (String table : List.of(Tables.TERMS, Tables.SUBJECTS)) {
      List<Long> wanted = ids.stream().filter(id -> !terms.containsKey(id)).toList();
      if (!wanted.isEmpty()) {
        tables
            .database()
            .select(
                "SELECT id, text, kind FROM "
                    + tables.use(table)
                    + " WHERE "
                    + ExpressionSql.among("id", wanted),
                context,
                row ->
                    terms.put(
                        (Long) row[0],
                        TermIds.term(String.valueOf(row[1]), String.valueOf(row[2]))));
      }
    }
    return terms;
  }

  private Store load() {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    run("SELECT s, p, o FROM " + Tables.TRIPLES, QueryContext.unlimited())
        .forEach(row -> graph.add(row[0], row[1], row[2]));
    return Stores.of(graph);
  }

  @Override
  public Dialect dialect() {
    return new JenaDialect();
  }

  @Override
  public boolean isLive() {
    return false;
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  /** Its snapshot owns the files. */
  @Override
  public void close() {}
}
