package org.quboid.driver;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapException;
import org.olap4j.mdx.SelectNode;
import org.quboid.algebra.QueryContext;
import org.quboid.cql.CqlResult;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.driver.cellset.CellSetView;
import org.quboid.driver.jdbc.Errors;
import org.quboid.driver.jdbc.JdbcObject;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.driver.jdbc.Table;
import org.quboid.driver.metadata.CatalogView;
import org.quboid.driver.metadata.Edition;
import org.quboid.driver.tree.SelectText;
import org.quboid.mdx.Mdx;
import org.quboid.mdx.MdxResult;
import org.quboid.mdx.ObservationTable;
import org.quboid.mdx.syntax.Drafts;
import org.quboid.mdx.syntax.Refresh;

/** A statement. A query runs on the thread that asks, and any other may cancel it. */
class StatementObject extends JdbcObject<QuboidStatement> {
  private final ConnectionObject connection;
  private final Set<QueryContext> running = ConcurrentHashMap.newKeySet();
  private final AtomicReference<Runnable> releaseCellSet = new AtomicReference<>(() -> {});
  private volatile int updateCount = -1;
  private volatile QueryContext latest = QueryContext.unlimited();
  private volatile @Nullable ResultSet results;
  private volatile int timeoutSeconds;
  private volatile int maxRows;
  private volatile int fetchSize;
  private volatile boolean poolable;
  private volatile boolean explaining;
  private volatile boolean thorough;
  private volatile boolean warningsCleared;
  private volatile boolean closed;

  StatementObject(ConnectionObject connection, Class<? extends Statement> api) {
    super(QuboidStatement.class, api);
    this.connection = connection;
  }

  static String given(@Nullable String text) throws OlapException {
    if (text == null) {
      throw SqlState.INVALID.error("The query is null.");
    }
    return text;
  }

  final ConnectionObject connection() {
    return connection;
  }

  public CellSet executeOlapQuery(@Nullable SelectNode select) throws OlapException {
    return executeOlapQuery(select == null ? null : SelectText.of(select));
  }

  public CellSet executeOlapQuery(@Nullable String mdx) throws OlapException {
    return cells(connection.catalog(), given(mdx), Map.of());
  }

  final CellSet cells(CatalogView catalog, String mdx, Map<String, @Nullable Object> values)
      throws OlapException {
    return run(
        context -> {
          Optional<Refresh> refresh = Refresh.parse(mdx);
          if (refresh.isPresent()) {
            catalog.refresh(context);
            updateCount = 0;
          }
          return catalog.ask(
              context,
              edition -> {
                Mdx language = catalog.mdx(edition);
                MdxResult result =
                    refresh.isPresent()
                        ? language.acknowledge(refresh.get(), context)
                        : language.execute(mdx, values, context);
                CellSet cells =
                    new CellSetView(
                            facade(),
                            catalog.schema().view(edition, result.cube()).inQuery(mdx),
                            result,
                            () -> isClosed() || latest != context,
                            hold(edition),
                            ordinal -> behind(catalog, edition, result, ordinal))
                        .facade();
                results = refresh.isPresent() ? null : cells;
                return cells;
              });
        });
  }

  /** Drills through a cell in the edition that gave it. The statement's result stays as it is. */
  private ResultSet behind(CatalogView catalog, Edition edition, MdxResult result, int ordinal)
      throws OlapException {
    QueryContext context = newContext();
    running.add(context);
    try {
      return connection.run(
          context,
          () -> {
            try (Edition.Hold hold =
                edition
                    .hold()
                    .orElseThrow(
                        () ->
                            QuboidException.invalid(
                                "The catalog was refreshed since this cell was calculated. Run the query again."))) {
              ObservationTable table =
                  catalog.mdx(edition).drillThrough(result, ordinal, maxRows, context);
              return Table.of(
                  ObservationColumns.of(table),
                  table.rows(),
                  connection::isClosed,
                  new Table.Origin(facade(), result.cube().name()));
            }
          });
    } finally {
      running.remove(context);
    }
  }

  /** Keeps an edition open for the latest result, whose members may still read their children. */
  private Runnable hold(Edition edition) {
    Runnable release = connection.holds().keep(edition, this);
    releaseCellSet.getAndSet(release).run();
    if (closed) {
      release.run();
    }
    return release;
  }

  /** Returns 0 after {@code REFRESH CUBE}, and -1 after a query. */
  public int getUpdateCount() {
    return updateCount;
  }

  public ResultSet executeQuery(@Nullable String text) throws OlapException {
    return rows(connection.catalog(), given(text), Map.of());
  }

  final ResultSet rows(CatalogView catalog, String text, Map<String, @Nullable Object> values)
      throws OlapException {
    ResultSet table =
        run(
            context ->
                catalog.ask(
                    context,
                    edition -> {
                      BooleanSupplier over = () -> isClosed() || latest != context;
                      if (Drafts.isDrillThrough(text)) {
                        ObservationTable found =
                            catalog.mdx(edition).drillThrough(text, values, context);
                        return Table.of(
                            ObservationColumns.of(found),
                            limited(found.rows()),
                            over,
                            new Table.Origin(facade(), ""));
                      }
                      CqlResult result = catalog.cql(edition).execute(text, context);
                      hold(edition);
                      return Table.of(
                          CqlColumns.of(result, catalog.schema().view(edition, result.cube())),
                          limited(result.rows()),
                          over,
                          new Table.Origin(facade(), result.cube().name()));
                    }));
    results = table;
    return table;
  }

  private <R> List<R> limited(List<R> rows) {
    return maxRows == 0 ? rows : rows.subList(0, Math.min(maxRows, rows.size()));
  }

  /** Runs any statement. All but {@code REFRESH CUBE} have a result set. */
  public boolean execute(@Nullable String text) throws OlapException {
    if (Refresh.begins(given(text)) || Drafts.isQuery(given(text))) {
      executeOlapQuery(text);
      return results != null;
    }
    executeQuery(text);
    return true;
  }

  public @Nullable ResultSet getResultSet() {
    return results;
  }

  public boolean getMoreResults() throws SQLException {
    ResultSet current = results;
    results = null;
    updateCount = -1;
    if (current != null) {
      current.close();
    }
    return false;
  }

  private QueryContext newContext() {
    int seconds = timeoutSeconds;
    return new QueryContext(
        seconds == 0 ? null : Duration.ofSeconds(seconds), explaining, explaining && thorough);
  }

  private <T> T run(Function<QueryContext, T> query) throws OlapException {
    QueryContext context = newContext();
    latest = context;
    updateCount = -1;
    results = null;
    warningsCleared = false;
    running.add(context);
    try {
      // A close on another thread either finds the query running, or is seen here.
      checkOpen();
      return connection.run(context, () -> query.apply(context));
    } finally {
      running.remove(context);
    }
  }

  /** Stops the query that is running, if there is one. Later queries are not affected. */
  public void cancel() {
    running.forEach(QueryContext::cancel);
  }

  public int getQueryTimeout() {
    return timeoutSeconds;
  }

  public void setQueryTimeout(int seconds) throws OlapException {
    Errors.checkTimeout(seconds);
    timeoutSeconds = seconds;
  }

  public int getMaxRows() {
    return maxRows;
  }

  /** Limits result sets, and no cell set. */
  public void setMaxRows(int rows) throws OlapException {
    maxRows = Errors.checkRows(rows);
  }

  public int getFetchSize() {
    return fetchSize;
  }

  /** Has no effect, since a result is fetched whole. */
  public void setFetchSize(int rows) throws OlapException {
    fetchSize = Errors.checkRows(rows);
  }

  public int getFetchDirection() {
    return ResultSet.FETCH_FORWARD;
  }

  public int getResultSetType() {
    return ResultSet.TYPE_SCROLL_INSENSITIVE;
  }

  public int getResultSetConcurrency() {
    return ResultSet.CONCUR_READ_ONLY;
  }

  public int getResultSetHoldability() {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  public boolean isPoolable() {
    return poolable;
  }

  public void setPoolable(boolean hint) {
    poolable = hint;
  }

  public void setExplaining(boolean wanted) {
    explaining = wanted;
  }

  public void setThorough(boolean wanted) {
    thorough = wanted;
  }

  public List<QuboidStatement.Step> getExplanation() {
    return latest.trace().stream()
        .map(entry -> new QuboidStatement.Step(entry.title(), entry.text()))
        .toList();
  }

  public @Nullable SQLWarning getWarnings() {
    return warningsCleared
        ? null
        : Errors.chain(latest.warnings().stream().map(Warning::message).toList());
  }

  public void clearWarnings() {
    warningsCleared = true;
  }

  public OlapConnection getConnection() {
    return connection.facade();
  }

  @Override
  protected void checkOpen() throws OlapException {
    connection.checkOpen();
    if (closed) {
      throw SqlState.CLOSED.error("The statement is closed.");
    }
  }

  public void close() {
    closed = true;
    releaseCellSet.getAndSet(() -> {}).run();
    cancel();
  }

  public boolean isClosed() {
    return closed || connection.isClosed();
  }
}
