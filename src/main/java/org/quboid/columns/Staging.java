package org.quboid.columns;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;
import org.duckdb.DuckDBAppender;
import org.quboid.catalog.Terms;
import org.quboid.cube.QuboidException;

/**
 * Takes triples as they are parsed, and puts their numbers and terms into DuckDB on another thread.
 */
final class Staging {
  static final String TRIPLES = "staged_triples";
  static final String TERMS = "staged_terms";
  static final String SUBJECTS = "staged_subjects";

  private static final int BATCH_SIZE = 4096;

  private final BlockingQueue<List<Triple>> queue = new ArrayBlockingQueue<>(8);
  private final FutureTask<Boolean> writing;
  private List<Triple> batch = new ArrayList<>(BATCH_SIZE);

  /**
   * The terms that were written lately. One that is forgotten is written again, and dropped later.
   */
  private final long[] objects = new long[1 << 20];

  private final long[] subjects = new long[1 << 16];

  private Staging(DuckDb database) {
    writing =
        new FutureTask<>(
            () ->
                database.create(
                    TRIPLES,
                    "s BIGINT, p BIGINT, o BIGINT",
                    triples ->
                        database.create(
                            TERMS,
                            "id BIGINT, text VARCHAR, kind VARCHAR, datatype BIGINT, is_number BOOLEAN",
                            terms ->
                                database.create(
                                    SUBJECTS,
                                    "id BIGINT, text VARCHAR, kind VARCHAR",
                                    named -> drain(triples, terms, named)))),
            true);
  }

  /** Fills the three tables with what a source hands over, and returns what the source returns. */
  static <T> T fill(DuckDb database, Function<Consumer<Triple>, T> source) {
    Staging staging = new Staging(database);
    Thread writer = new Thread(staging.writing, "quboid-staging");
    writer.setDaemon(true);
    writer.start();
    try {
      T result = source.apply(staging::add);
      staging.hand(staging.batch);
      return result;
    } finally {
      staging.finish();
    }
  }

  private void add(Triple triple) {
    // A quoted triple is never part of a cube.
    if (!triple.getSubject().isTripleTerm() && !triple.getObject().isTripleTerm()) {
      batch.add(triple);
    }
    if (batch.size() == BATCH_SIZE) {
      hand(batch);
      batch = new ArrayList<>(BATCH_SIZE);
    }
  }

  private void hand(List<Triple> triples) {
    if (!triples.isEmpty()) {
      put(triples);
    }
  }

  private void finish() {
    put(List.of());
    await();
  }

  private void put(List<Triple> triples) {
    try {
      while (!queue.offer(triples, 50, TimeUnit.MILLISECONDS)) {
        if (writing.isDone()) {
          await();
          return;
        }
      }
    } catch (InterruptedException interrupt) {
      throw interrupted(interrupt);
    }
  }

  private void await() {
    try {
      writing.get();
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    } catch (InterruptedException interrupt) {
      throw interrupted(interrupt);
    }
  }

  private QuboidException interrupted(InterruptedException interrupt) {
    writing.cancel(true);
    Thread.currentThread().interrupt();
    return new QuboidException(
        QuboidException.Kind.CANCELLED, "The snapshot was interrupted.", null, interrupt);
  }

  private List<Triple> take() {
    try {
      return queue.take();
    } catch (InterruptedException interrupt) {
      throw interrupted(interrupt);
    }
  }

  private void drain(DuckDBAppender triples, DuckDBAppender terms, DuckDBAppender named)
      throws SQLException {
    // Queries may give these, though no triple has them.
    for (Node term :
        List.of(XSD.integer.asNode(), NodeValue.TRUE.asNode(), NodeValue.FALSE.asNode())) {
      note(term, terms);
    }
    Map<Node, Long> properties = new HashMap<>();
    Node last = Node.ANY;
    long subject = 0;
    for (List<Triple> next = take(); !next.isEmpty(); next = take()) {
      for (Triple triple : next) {
        if (!triple.getSubject().equals(last)) {
          last = triple.getSubject();
          subject = TermIds.of(last);
          if (isNew(subjects, subject)) {
            named
                .beginRow()
                .append(subject)
                .append(TermIds.text(last))
                .append(TermIds.kind(last))
                .endRow();
          }
        }
        Long property = properties.get(triple.getPredicate());
        if (property == null) {
          property = note(triple.getPredicate(), terms);
          properties.put(triple.getPredicate(), property);
        }
        long object = note(triple.getObject(), terms);
        triples.beginRow().append(subject).append(property.longValue()).append(object).endRow();
      }
    }
  }

  private long note(Node term, DuckDBAppender terms) throws SQLException {
    long id = TermIds.of(term);
    if (!TermIds.isInteger(id) && isNew(objects, id)) {
      long datatype =
          term.isLiteral() ? note(NodeFactory.createURI(term.getLiteralDatatypeURI()), terms) : 0;
      terms
          .beginRow()
          .append(id)
          .append(TermIds.text(term))
          .append(TermIds.kind(term))
          .append(datatype)
          .append(Terms.number(term) != null && term.getLiteral().isWellFormed())
          .endRow();
    }
    return id;
  }

  private static boolean isNew(long[] recent, long id) {
    int slot = (int) (id >>> 8) & (recent.length - 1);
    boolean isNew = recent[slot] != id;
    recent[slot] = id;
    return isNew;
  }
}
