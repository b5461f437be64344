package org.quboid.store.endpoint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * Fetches a result that is longer than the store's row limit. No order is trusted: pages are the
 * whole result only if no two share a row and together they have as many rows as the store counts.
 */
final class Pages {
  private static final Var ROWS = Columns.own("rows");
  private static final Var TIMES = Columns.own("times");

  private final Connection connection;
  private final QueryContext context;
  private final int size;
  private String obstacle = "";

  Pages(Connection connection, int size, QueryContext context) {
    this.connection = connection;
    this.size = size;
    this.context = context;
  }

  /** Returns all rows of a query, given a reply that may lack some. */
  List<Binding> complete(Select select, List<Binding> reply) {
    long total = count(select);
    if (total == reply.size()) {
      return reply;
    }
    Select unlimited = select.limitedTo(Query.NOLIMIT);
    return fetch(unlimited, PageOrder.NONE, total)
        .or(() -> sorted(unlimited, total))
        .orElseThrow(
            () ->
                connection
                    .address()
                    .failure(
                        "cuts results at %s rows, and the %s rows of one could not be fetched in pages. Raise its row limit, or ask for less. %s"
                            .formatted(size, total, obstacle)));
  }

  private Optional<List<Binding>> sorted(Select select, long total) {
    if (select.distinct() || !select.aggregates().isEmpty()) {
      return inEitherOrder(select, total);
    }
    // Equal rows could not be told from a row that came twice, so they are counted.
    Select counted = select.aggregating(TIMES, new AggCount());
    return inEitherOrder(counted, Math.min(count(counted), total))
        .map(rows -> rows.stream().flatMap(this::repeated).limit(total).toList())
        .filter(rows -> rows.size() == total);
  }

  private Optional<List<Binding>> inEitherOrder(Select select, long total) {
    return fetch(select, PageOrder.SORTED, total)
        .or(() -> fetch(select, PageOrder.SORTED_INSIDE, total));
  }

  private Optional<List<Binding>> fetch(Select select, PageOrder order, long total) {
    List<Var> keys = Columns.keys(select);
    List<Binding> rows = new ArrayList<>();
    Set<List<@Nullable Node>> seen = new HashSet<>();
    while (rows.size() < total) {
      List<Binding> page;
      try {
        Query query =
            order.page(
                select, connection.dialect(), rows.size(), Math.min(size, total - rows.size()));
        page = connection.send(select, query, context).rows();
      } catch (QuboidException failure) {
        if (failure.kind() != QuboidException.Kind.STORE) {
          throw failure;
        }
        obstacle = failure.reason();
        return Optional.empty();
      }
      List<List<@Nullable Node>> identities =
          page.stream().map(row -> identity(row, keys)).toList();
      if (page.isEmpty() || identities.stream().anyMatch(seen::contains)) {
        obstacle = obstacle.isEmpty() ? "Its pages overlap or leave gaps." : obstacle;
        return Optional.empty();
      }
      seen.addAll(identities);
      rows.addAll(page);
    }
    return Optional.of(rows).filter(all -> all.size() == total);
  }

  private List<@Nullable Node> identity(Binding row, List<Var> keys) {
    List<@Nullable Node> terms = new ArrayList<>(keys.size());
    for (Var key : keys) {
      Node term = row.get(key);
      if (term != null && term.isBlank() && !connection.dialect().namesBlankNodes()) {
        throw QuboidException.unsupported(
            "The endpoint %s cuts results at %s rows, and a longer one has blank nodes, which cannot be matched from page to page. Raise its row limit, or give those nodes IRIs."
                .formatted(connection.address(), size));
      }
      terms.add(term);
    }
    return terms;
  }

  private Stream<Binding> repeated(Binding counted) {
    BindingBuilder row = Binding.builder();
    counted.forEach(
        (variable, term) -> {
          if (!variable.equals(TIMES)) {
            row.add(variable, term);
          }
        });
    Binding once = row.build();
    return Stream.generate(() -> once).limit(whole(counted.get(TIMES), connection));
  }

  private long count(Select select) {
    Select counting =
        Select.of(List.of(new Clause.Nested(select))).aggregating(ROWS, new AggCount());
    List<Binding> rows =
        connection.send(select, connection.dialect().adapt(counting), context).rows();
    return whole(rows.size() == 1 ? rows.get(0).get(ROWS) : null, connection);
  }

  static long whole(@Nullable Node count, Connection connection) {
    if (count == null
        || !count.isLiteral()
        || !count.getLiteralLexicalForm().matches("[0-9]{1,18}")) {
      throw connection.address().failure("may have cut a result, and gave no count of its rows.");
    }
    return Long.parseLong(count.getLiteralLexicalForm());
  }
}
