package org.quboid.driver;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapException;
import org.olap4j.mdx.SelectNode;
import org.quboid.algebra.QueryContext;
import org.quboid.cql.CqlResult;
import org.quboid.cube.Warning;
import org.quboid.driver.cellset.CellSetView;
import org.quboid.driver.jdbc.Errors;
import org.quboid.driver.jdbc.JdbcObject;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.driver.jdbc.Table;
import org.quboid.driver.metadata.CatalogView;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.Edition;
import org.quboid.mdx.Mdx;
import org.quboid.mdx.MdxResult;
import org.quboid.mdx.syntax.Refresh;

/** A statement. A query runs on the thread that asks, and any other may cancel it. */
final class StatementObject extends JdbcObject<QuboidStatement> {
  private final ConnectionObject connection;
  private final Set<QueryContext> running = ConcurrentHashMap.newKeySet();
  private final AtomicReference<Runnable> releaseCellSet = new AtomicReference<>(() -> {});
  private volatile int updateCount = -1;
  private volatile QueryContext latest = QueryContext.unlimited();
  private volatile @Nullable ResultSet results;
  private volatile int timeoutSeconds;
  private volatile boolean explaining;
  private volatile boolean warningsCleared;
  private volatile boolean closed;

  StatementObject(ConnectionObject connection) {
    super(QuboidStatement.class);
    this.connection = connection;
  }

  public CellSet executeOlapQuery(@Nullable SelectNode select) throws OlapException {
    return executeOlapQuery(select == null ? null : SelectText.of(select));
  }

  public CellSet executeOlapQuery(@Nullable String mdx) throws OlapException {
    if (mdx == null) {
      throw SqlState.INVALID.error("The query is null.");
    }
    CatalogView catalog = connection.catalog();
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
                        : language.execute(mdx, context);
                return cellSet(catalog, edition, result, context);
              });
        });
  }

  private CellSet cellSet(
      CatalogView catalog, Edition edition, MdxResult result, QueryContext context) {
    CubeView cube = catalog.schema().view(edition, result.cube());
    Runnable release = hold(edition);
    return new CellSetView(facade(), cube, result, () -> isClosed() || latest != context, release)
        .facade();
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

  public ResultSet executeQuery(@Nullable String cql) throws OlapException {
    if (cql == null) {
      throw SqlState.INVALID.error("The query is null.");
    }
    CatalogView catalog = connection.catalog();
    ResultSet table =
        run(
            context ->
                catalog.ask(
                    context,
                    edition -> {
                      CqlResult result = catalog.cql(edition).execute(cql, context);
                      hold(edition);
                      return Table.of(
                          CqlColumns.of(result, catalog.schema().view(edition, result.cube())),
                          result.rows(),
                          () -> isClosed() || latest != context,
                          new Table.Origin(facade(), result.cube().name()));
                    }));
    results = table;
    return table;
  }

  /** Runs CQL, which has a result set, or {@code REFRESH CUBE}, which has none. */
  public boolean execute(@Nullable String text) throws OlapException {
    if (text != null && Refresh.begins(text)) {
      executeOlapQuery(text);
      return false;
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

  private <T> T run(Function<QueryContext, T> query) throws OlapException {
    int seconds = timeoutSeconds;
    QueryContext context =
        new QueryContext(seconds == 0 ? null : Duration.ofSeconds(seconds), explaining);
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

  public void setExplaining(boolean wanted) {
    explaining = wanted;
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
