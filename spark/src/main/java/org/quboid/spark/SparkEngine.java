package org.quboid.spark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.columns.SqlEngine;
import org.quboid.cube.QuboidException;

/** The tables of one snapshot, as views in a Spark session of their own. */
final class SparkEngine implements SqlEngine {
  private final SharedContext shared;
  private final Map<String, List<Path>> tables = new ConcurrentHashMap<>();
  private @Nullable Session session;
  private boolean closed;

  /** {@code views} has the files of each table that Spark has been told of. */
  private record Session(SparkSession spark, Map<String, List<Path>> views) {}

  /** Takes over one user's share in the context. */
  SparkEngine(SharedContext shared) {
    this.shared = shared;
  }

  /** Reading a table's columns is a job, which waits for a query, so that its deadline holds. */
  @Override
  public void define(String table, List<Path> files) {
    tables.put(table, List.copyOf(files));
  }

  @Override
  public void select(String sql, QueryContext context, Consumer<@Nullable Object[]> rows) {
    context.check();
    long count = 0;
    for (Row row : collect(session(), sql, context)) {
      if (count++ % 4096 == 0) {
        context.check();
      }
      @Nullable Object[] values = new Object[row.length()];
      Arrays.setAll(values, row::get);
      rows.accept(values);
    }
    context.check();
  }

  private List<Row> collect(Session own, String sql, QueryContext context) {
    try (JobGroup unused = new JobGroup(own.spark().sparkContext(), context)) {
      tables.forEach(
          (table, files) -> {
            if (sql.contains(table) && !files.equals(own.views().get(table))) {
              own.spark()
                  .read()
                  // A folder's name may have characters that are special in a pattern.
                  .option("__globPaths__", false)
                  .parquet(files.stream().map(SparkEngine::location).toArray(String[]::new))
                  .createOrReplaceTempView(table);
              own.views().put(table, files);
            }
          });
      return own.spark().sql(sql).collectAsList();
    } catch (Exception failure) {
      context.check();
      throw Failures.of("Spark failed", failure);
    }
  }

  /** Hadoop reads a path without a scheme on its default file system, and decodes no escapes. */
  private static String location(Path file) {
    return "file:" + file.toUri().getPath();
  }

  private synchronized Session session() {
    if (closed) {
      throw QuboidException.store("The connection to Spark is closed.", null);
    }
    if (session == null || session.spark().sparkContext().isStopped()) {
      session = new Session(shared.newSession(), new ConcurrentHashMap<>());
    }
    return session;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      shared.leave();
    }
  }
}
