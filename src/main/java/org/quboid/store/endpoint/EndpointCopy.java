package org.quboid.store.endpoint;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_IsBlank;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/**
 * Reads all the triples of an endpoint, a page at a time. Each property has its own pages, which
 * leaves the store less to skip. As in {@link Pages}, no order is trusted.
 */
final class EndpointCopy {
  private static final int PAGE = 100_000;
  private static final int COMPARED_AT_ONCE = 2_000_000;
  private static final Var SUBJECT = Var.alloc("subject");
  private static final Var PROPERTY = Var.alloc("property");
  private static final Var OBJECT = Var.alloc("object");
  private static final Var ROWS = Var.alloc("rows");
  private static final Clause ANY = new Clause.Match(SUBJECT, PROPERTY, OBJECT);

  private final Store store;
  private final Connection connection;
  private final Progress progress;
  private final Consumer<Triple> triples;
  private final QueryContext context = QueryContext.unlimited();
  private long pageSize = PAGE;
  private String obstacle = "";

  /** {@code triples} may get one twice. After a failure, what it got must be thrown away. */
  EndpointCopy(Store store, Connection connection, Progress progress, Consumer<Triple> triples) {
    this.store = store;
    this.connection = connection;
    this.progress = progress;
    this.triples = triples;
  }

  void run() {
    Map<Node, Long> sizes = sizes();
    long blank = blanksApart();
    progress.begin(
        "Copying the endpoint", blank + sizes.values().stream().mapToLong(size -> size).sum());
    try {
      if (blank > 0) {
        copyBlanks(blank);
      }
      int number = 0;
      for (Map.Entry<Node, Long> property : sizes.entrySet()) {
        // A column that once needed a repair is always asked with one, which is slow.
        Var object = Var.alloc(OBJECT.getVarName() + number++);
        if (!copy(property.getKey(), object, property.getValue())) {
          requireUnchanged(sizes, blank);
          throw connection
              .address()
              .failure(
                  "has %s triples of <%s>, which could not be fetched in pages. Raise its row limit, or build the snapshot from a dump. %s"
                      .formatted(property.getValue(), property.getKey(), obstacle));
        }
      }
      requireUnchanged(sizes, blank);
    } catch (IOException failure) {
      throw QuboidException.store(
          "A temporary file cannot be written: " + failure.getMessage() + ".", failure);
    } finally {
      progress.end();
    }
  }

  /** Else an observation could be copied with some of its properties only. */
  private void requireUnchanged(Map<Node, Long> sizes, long blank) {
    if (!sizes().equals(sizes) || blanksApart() != blank) {
      throw connection
          .address()
          .failure(
              "changed while it was copied. Try again, or name only graphs that stay as they are.");
    }
  }

  private boolean copy(Node property, Var object, long total) throws IOException {
    Select select =
        Select.of(paged(new Clause.Match(SUBJECT, property, object), object), SUBJECT, object);
    obstacle = "";
    long shown = 0;
    for (PageOrder order : PageOrder.values()) {
      try (Fingerprints seen = new Fingerprints(COMPARED_AT_ONCE)) {
        long offset = 0;
        while (offset < total) {
          List<Binding> page = page(select, order, offset, Math.min(pageSize, total - offset));
          if (page.isEmpty()) {
            break;
          }
          Set<Long> hashes = new HashSet<>();
          for (Binding row : page) {
            Triple triple = triple(row.get(SUBJECT), property, row.get(object));
            triples.accept(triple);
            long hash = hash(triple);
            if (hashes.add(hash)) {
              seen.add(hash);
            }
          }
          offset += page.size();
          progress.advance(Math.max(0, offset - shown));
          shown = Math.max(shown, offset);
        }
        if (offset == total && isWhole(seen, select)) {
          return true;
        }
      }
      obstacle = obstacle.isEmpty() ? "Its pages overlap or leave gaps." : obstacle;
    }
    return false;
  }

  /** Pages may share a triple rightly, where it is in two graphs and the store gives it twice. */
  private boolean isWhole(Fingerprints seen, Select select) throws IOException {
    long distinct = seen.distinct();
    return distinct == seen.size()
        || distinct == count(List.of(new Clause.Nested(select.withoutRepeats())));
  }

  /** Returns no rows if the store refuses. */
  private List<Binding> page(Select select, PageOrder order, long offset, long limit) {
    try {
      List<Binding> rows =
          connection
              .send(select, order.page(select, connection.dialect(), offset, limit), context)
              .rows();
      if (!rows.isEmpty() && rows.size() < limit) {
        pageSize = rows.size();
      }
      return rows;
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.STORE) {
        throw failure;
      }
      obstacle = failure.reason();
      return List.of();
    }
  }

  /** A blank node's label holds within one reply, so one reply must have them all. */
  private void copyBlanks(long total) {
    List<Binding> rows =
        total > PAGE
            ? List.of()
            : connection
                .send(Select.of(withBlanks(), SUBJECT, PROPERTY, OBJECT).limitedTo(total), context)
                .rows();
    if (rows.size() < total) {
      throw QuboidException.unsupported(
          "The endpoint %s has %s triples with blank nodes, which cannot be matched from page to page, and a page has at most %s. Give those nodes IRIs, build the snapshot from a dump, or query the endpoint live."
              .formatted(connection.address(), total, total > PAGE ? PAGE : rows.size()));
    }
    rows.forEach(
        row -> triples.accept(triple(row.get(SUBJECT), row.get(PROPERTY), row.get(OBJECT))));
    progress.advance(total);
  }

  private Triple triple(@Nullable Node subject, @Nullable Node property, @Nullable Node object) {
    if (subject == null || property == null || object == null) {
      throw connection.address().failure("sent a triple that lacks a term.");
    }
    return Triple.create(subject, property, object);
  }

  /** Returns how many rows the pages of each property must have. */
  private Map<Node, Long> sizes() {
    Map<Node, Long> sizes = new LinkedHashMap<>();
    store.select(
        Select.of(paged(ANY, OBJECT), PROPERTY).aggregating(ROWS, new AggCount()),
        context,
        row -> {
          // Some stores give one row for no groups.
          if (row.contains(PROPERTY)) {
            sizes.put(row.get(PROPERTY), Pages.whole(row.get(ROWS), connection));
          }
        });
    return sizes;
  }

  /** Returns how many triples are left out of the pages. */
  private long blanksApart() {
    return connection.dialect().namesBlankNodes() ? 0 : count(withBlanks());
  }

  private long count(List<Clause> pattern) {
    List<Binding> rows =
        connection.send(Select.of(pattern).aggregating(ROWS, new AggCount()), context).rows();
    return Pages.whole(rows.size() == 1 ? rows.get(0).get(ROWS) : null, connection);
  }

  private List<Clause> paged(Clause match, Var object) {
    return connection.dialect().namesBlankNodes()
        ? List.of(match)
        : List.of(match, new Clause.Filter(Expressions.not(hasBlank(object))));
  }

  private static List<Clause> withBlanks() {
    return List.of(ANY, new Clause.Filter(hasBlank(OBJECT)));
  }

  private static Expr hasBlank(Var object) {
    return new E_LogicalOr(new E_IsBlank(new ExprVar(SUBJECT)), new E_IsBlank(new ExprVar(object)));
  }

  private static long hash(Triple triple) {
    return MurmurHash3.hash128x64(
        (NodeFmtLib.strNT(triple.getSubject()) + " " + NodeFmtLib.strNT(triple.getObject()))
            .getBytes(StandardCharsets.UTF_8))[0];
  }
}
