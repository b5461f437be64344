package org.quboid.columns;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;

/** Runs SQL over Parquet files. Any number of threads may ask at once. */
public interface SqlEngine extends AutoCloseable {
  /** Gives files a name that queries can use. */
  void define(String table, List<Path> files);

  /**
   * Hands over every row of a query, or throws a {@link org.quboid.cube.QuboidException}. A value
   * is null, a {@link Number} or a text. The context's deadline and cancelling stop the work.
   */
  void select(String sql, QueryContext context, Consumer<@Nullable Object[]> rows);

  @Override
  void close();
}
