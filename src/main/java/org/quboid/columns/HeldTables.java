package org.quboid.columns;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Copies tables of facts into DuckDB's memory once they are in use, where a query takes a third of
 * the time that it takes on Parquet. Queries go on meanwhile, and a table that does not fit stays
 * where it is.
 */
final class HeldTables implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(HeldTables.class);

  /** A command that asks one question is done before this. */
  static final int QUERIES_BEFORE_HOLDING = 8;

  private static final long MOST_BYTES = 2L << 30;

  /** Rows take four times the room until they are packed. */
  private static final long ROWS_AT_ONCE = 8 * 122_880;

  private final Tables tables;
  private final Map<String, AtomicInteger> queries = new ConcurrentHashMap<>();
  private final QueryContext context = QueryContext.unlimited();
  private CompletableFuture<Void> work = CompletableFuture.completedFuture(null);
  private long bytes;

  HeldTables(Tables tables) {
    this.tables = tables;
  }

  void noteQuery(String table) {
    int version = tables.version(table);
    String held = "held_" + table + "_" + version;
    if (queries.computeIfAbsent(held, unused -> new AtomicInteger()).incrementAndGet()
        == QUERIES_BEFORE_HOLDING) {
      List<Path> files;
      synchronized (tables) {
        files = tables.files(table);
      }
      begin(
          files.get(0).toFile().length(), () -> hold(table, version, DuckDb.reading(files), held));
    }
  }

  private synchronized void begin(long size, Runnable copying) {
    if (bytes + size <= MOST_BYTES) {
      bytes += size;
      work =
          work.thenRunAsync(
              copying,
              task -> {
                Thread thread = new Thread(task, "quboid-holding");
                thread.setDaemon(true);
                thread.start();
              });
    }
  }

  /** Each table has a database of its own, since packing waits for those who read that. */
  private void hold(String table, int version, String source, String held) {
    try {
      long[] rows = new long[1];
      tables
          .database()
          .select(
              "SELECT count(*) FROM " + source,
              context,
              row -> rows[0] = ((Number) requireNonNull(row[0])).longValue());
      run("ATTACH ':memory:' AS " + held + " (COMPRESS)");
      run("CREATE TABLE " + held + ".facts AS FROM " + source + " LIMIT 0");
      for (long first = 0; first < rows[0]; first += ROWS_AT_ONCE) {
        run(
            "INSERT INTO "
                + held
                + ".facts FROM "
                + source
                + " WHERE file_row_number >= "
                + first
                + " AND file_row_number < "
                + (first + ROWS_AT_ONCE));
        run("CHECKPOINT " + held);
      }
      if (tables.redirect(table, version, held + ".facts")) {
        return;
      }
    } catch (QuboidException failure) {
      LOG.debug("{} is not held in memory.", table, failure);
    }
    tables.database().run("DETACH DATABASE IF EXISTS " + held);
  }

  private void run(String sql) {
    tables.database().select(sql, context, row -> {});
  }

  /** Waits for the copies that have begun. */
  synchronized void await() {
    work.exceptionally(failure -> null).join();
  }

  @Override
  public void close() {
    context.cancel();
    await();
  }
}
