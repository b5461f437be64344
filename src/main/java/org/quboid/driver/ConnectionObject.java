package org.quboid.driver;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDatabaseMetaData;
import org.olap4j.OlapException;
import org.olap4j.OlapStatement;
import org.olap4j.PreparedOlapStatement;
import org.olap4j.Scenario;
import org.olap4j.mdx.parser.MdxParserFactory;
import org.olap4j.metadata.Catalog;
import org.olap4j.metadata.Database;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.Schema;
import org.quboid.algebra.QueryContext;
import org.quboid.config.Optimizer;
import org.quboid.cube.QuboidException;
import org.quboid.driver.jdbc.Errors;
import org.quboid.driver.jdbc.JdbcObject;
import org.quboid.driver.jdbc.Table;
import org.quboid.driver.metadata.CatalogView;
import org.quboid.driver.metadata.DatabaseView;
import org.quboid.driver.metadata.Edition;
import org.quboid.driver.metadata.Session;
import org.quboid.driver.metadata.Views;

/** A connection: a lease on catalogs, the one in use, and a locale. Any thread may use it. */
final class ConnectionObject extends JdbcObject<OlapConnection> {
  private final Address address;
  private final Lease lease;
  private final DatabaseView database;
  private final OlapDatabaseMetaData metaData;
  private final Set<QueryContext> running = ConcurrentHashMap.newKeySet();
  private final CellSetHolds holds = new CellSetHolds();
  private volatile CatalogView catalog;
  private volatile Locale locale;
  private volatile boolean autoCommit = true;
  private volatile boolean warningsCleared;

  ConnectionObject(Address address, Lease lease) {
    super(OlapConnection.class);
    this.address = address;
    this.lease = lease;
    this.locale = address.locale();
    this.database = new DatabaseView(new State(), lease.catalogs());
    this.metaData = new MetaDataObject(database, address.url()).facade();
    this.catalog = database.catalog(address.catalog());
  }

  CatalogView catalog() {
    return catalog;
  }

  CellSetHolds holds() {
    return holds;
  }

  /** Runs a query. Closing the connection cancels it, and the store stays open until it ends. */
  <T> T run(QueryContext context, Supplier<T> query) throws OlapException {
    running.add(context);
    try {
      Lease share = lease.share().orElseThrow(Session::closed);
      try (share) {
        return Errors.translating(query);
      }
    } finally {
      running.remove(context);
    }
  }

  /** Does work that needs the names of the catalog in use, and no cells. */
  <T> T look(BiFunction<CatalogView, Edition, T> work) throws OlapException {
    CatalogView used = catalog;
    QueryContext context = QueryContext.unlimited();
    return run(context, () -> used.ask(context, edition -> work.apply(used, edition)));
  }

  @Override
  protected void checkOpen() throws OlapException {
    if (isClosed()) {
      throw Session.closed();
    }
  }

  public void close() {
    holds.close();
    lease.close();
    running.forEach(QueryContext::cancel);
  }

  public void abort(Executor executor) {
    close();
  }

  public boolean isClosed() {
    return lease.isClosed();
  }

  public boolean isValid(int seconds) throws OlapException {
    Errors.checkTimeout(seconds);
    return !isClosed();
  }

  public OlapStatement createStatement() {
    return new StatementObject(this, QuboidStatement.class).facade();
  }

  public OlapStatement createStatement(int type, int concurrency) throws SQLException {
    requireOffered(type, concurrency);
    return createStatement();
  }

  public PreparedOlapStatement prepareOlapStatement(@Nullable String mdx) throws OlapException {
    return PreparedOlapObject.prepare(this, mdx);
  }

  public PreparedStatement prepareStatement(@Nullable String text) throws OlapException {
    return PreparedObject.of(this, text);
  }

  public PreparedStatement prepareStatement(@Nullable String text, int type, int concurrency)
      throws SQLException {
    requireOffered(type, concurrency);
    return prepareStatement(text);
  }

  private static void requireOffered(int type, int concurrency) throws SQLException {
    if (!Table.isOffered(type, concurrency)) {
      throw Errors.notSupported("result sets that are updatable or show later changes");
    }
  }

  public int getHoldability() {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  public MdxParserFactory getParserFactory() {
    return new TreeValidator.Factory(this);
  }

  public OlapDatabaseMetaData getMetaData() {
    return metaData;
  }

  public @Nullable SQLWarning getWarnings() {
    return warningsCleared ? null : Errors.chain(database.warnings());
  }

  public void clearWarnings() {
    warningsCleared = true;
  }

  public Locale getLocale() {
    return locale;
  }

  public void setLocale(@Nullable Locale wanted) {
    if (wanted == null) {
      throw new IllegalArgumentException("The locale is null.");
    }
    locale = wanted;
  }

  public String getDatabase() {
    return database.getName();
  }

  public void setDatabase(@Nullable String name) {
    choose("database", name, List.of(getDatabase()));
  }

  public Database getOlapDatabase() {
    return database;
  }

  public NamedList<Database> getOlapDatabases() {
    return Views.named(1, index -> database, only -> database.getName());
  }

  public String getCatalog() {
    return catalog.getName();
  }

  public void setCatalog(@Nullable String name) {
    List<String> names = database.catalogs().stream().map(CatalogView::getName).toList();
    catalog = database.catalog(choose("catalog", name, names));
  }

  public Catalog getOlapCatalog() {
    return catalog;
  }

  public NamedList<Catalog> getOlapCatalogs() {
    return database.getCatalogs();
  }

  public String getSchema() {
    return getOlapSchema().getName();
  }

  public void setSchema(@Nullable String name) {
    choose("schema", name, List.of(getSchema()));
  }

  public Schema getOlapSchema() {
    return catalog.schema();
  }

  public NamedList<Schema> getOlapSchemas() {
    return catalog.getSchemas();
  }

  /** Ignores no name, or later queries would answer from a catalog that was not asked for. */
  private static String choose(String kind, @Nullable String name, List<String> names) {
    if (name == null) {
      throw QuboidException.invalid("The name of the " + kind + " is null.");
    }
    return Address.choose(kind, name, names);
  }

  public List<String> getAvailableRoleNames() {
    return List.of();
  }

  public @Nullable String getRoleName() {
    return null;
  }

  /** Refuses any role, since nothing would enforce it. */
  public void setRoleName(@Nullable String role) throws OlapException {
    if (role != null) {
      throw Errors.notSupportedInOlap("roles");
    }
  }

  public @Nullable Scenario getScenario() {
    return null;
  }

  public void setScenario(@Nullable Scenario scenario) throws OlapException {
    if (scenario != null) {
      throw Errors.notSupportedInOlap("scenarios");
    }
  }

  // Connection pools call the rest. As nothing is ever written, there is nothing to commit or undo.

  public boolean isReadOnly() {
    return true;
  }

  public void setReadOnly(boolean hint) {}

  public boolean getAutoCommit() {
    return autoCommit;
  }

  public void setAutoCommit(boolean wanted) {
    autoCommit = wanted;
  }

  public void commit() {}

  public void rollback() {}

  public int getTransactionIsolation() {
    return Connection.TRANSACTION_NONE;
  }

  /** Takes the level that it reports, which a pool may set again. */
  public void setTransactionIsolation(int level) throws SQLException {
    if (level != Connection.TRANSACTION_NONE) {
      throw Errors.notSupported("transactions");
    }
  }

  private final class State implements Session {
    @Override
    public OlapConnection connection() {
      return facade();
    }

    @Override
    public OlapDatabaseMetaData metaData() {
      return metaData;
    }

    @Override
    public Locale locale() {
      return locale;
    }

    @Override
    public boolean wantsDoubles() {
      return address.doubles();
    }

    @Override
    public Optimizer optimizer() {
      return address.optimizer();
    }

    @Override
    public boolean isClosed() {
      return lease.isClosed();
    }
  }
}
