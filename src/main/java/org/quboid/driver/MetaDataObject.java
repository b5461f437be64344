package org.quboid.driver;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.olap4j.CellSetListener;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDatabaseMetaData;
import org.olap4j.OlapException;
import org.olap4j.metadata.Member.TreeOp;
import org.quboid.driver.jdbc.JdbcObject;
import org.quboid.driver.jdbc.Product;
import org.quboid.driver.jdbc.Table;
import org.quboid.driver.metadata.DatabaseView;
import org.quboid.driver.metadata.Session;
import org.quboid.driver.rowset.CubeRows;
import org.quboid.driver.rowset.DimensionRows;
import org.quboid.driver.rowset.LanguageRows;
import org.quboid.driver.rowset.MemberRows;
import org.quboid.driver.rowset.NamePattern;
import org.quboid.driver.rowset.ProviderRows;
import org.quboid.driver.rowset.Rows;
import org.quboid.driver.rowset.Scope;

/** The metadata of a connection. A restriction that is null restricts nothing. */
final class MetaDataObject extends JdbcObject<OlapDatabaseMetaData> {
  private final DatabaseView database;
  private final Session session;
  private final String url;

  MetaDataObject(DatabaseView database, String url) {
    super(OlapDatabaseMetaData.class);
    this.database = database;
    this.session = database.session();
    this.url = url;
  }

  @Override
  protected void checkOpen() throws OlapException {
    if (session.isClosed()) {
      throw Session.closed();
    }
  }

  private Scope scope(@Nullable String catalog, @Nullable String schema, @Nullable String cube) {
    return Scope.of(database, catalog, schema, cube);
  }

  private <R> ResultSet table(Rows<R> rows) {
    return Table.of(rows.columns(), rows.rows(), session::isClosed);
  }

  public ResultSet getDatabases() {
    return table(ProviderRows.databases(database));
  }

  /** There is one data source, so its name is not looked at. */
  public ResultSet getDatabaseProperties(@Nullable String dataSource, @Nullable String name)
      throws OlapException {
    return table(ProviderRows.properties(session, NamePattern.of(name)));
  }

  public ResultSet getLiterals() {
    return table(LanguageRows.literals());
  }

  public ResultSet getOlapFunctions(@Nullable String name) {
    return table(
        LanguageRows.functions(database.catalogs().get(0).functions(), NamePattern.of(name)));
  }

  public String getMdxKeywords() {
    return LanguageRows.KEYWORDS;
  }

  public ResultSet getCatalogs() {
    return table(ProviderRows.catalogs(scope(null, null, null)));
  }

  public ResultSet getSchemas() {
    return getSchemas(null, null);
  }

  public ResultSet getSchemas(@Nullable String catalog, @Nullable String schema) {
    return table(ProviderRows.schemas(scope(catalog, schema, null)));
  }

  public ResultSet getCubes(
      @Nullable String catalog, @Nullable String schema, @Nullable String cube) {
    return table(CubeRows.cubes(scope(catalog, schema, cube)));
  }

  public ResultSet getActions(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String cube,
      @Nullable String name) {
    return table(CubeRows.actions());
  }

  public ResultSet getSets(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String cube,
      @Nullable String name) {
    return table(CubeRows.sets(scope(catalog, schema, cube), NamePattern.of(name)));
  }

  public ResultSet getMeasures(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String cube,
      @Nullable String name,
      @Nullable String uniqueName) {
    return table(CubeRows.measures(scope(catalog, schema, cube), NamePattern.of(name), uniqueName));
  }

  public ResultSet getDimensions(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String cube,
      @Nullable String name) {
    return table(DimensionRows.dimensions(scope(catalog, schema, cube), NamePattern.of(name)));
  }

  public ResultSet getHierarchies(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String cube,
      @Nullable String dimension,
      @Nullable String name) {
    return table(
        DimensionRows.hierarchies(
            scope(catalog, schema, cube).within(dimension, null, null), NamePattern.of(name)));
  }

  public ResultSet getLevels(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String cube,
      @Nullable String dimension,
      @Nullable String hierarchy,
      @Nullable String name) {
    return table(
        DimensionRows.levels(
            scope(catalog, schema, cube).within(dimension, hierarchy, null), NamePattern.of(name)));
  }

  public ResultSet getMembers(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String cube,
      @Nullable String dimension,
      @Nullable String hierarchy,
      @Nullable String level,
      @Nullable String member,
      @Nullable Set<TreeOp> operations)
      throws OlapException {
    Scope scope = scope(catalog, schema, cube).within(dimension, hierarchy, level);
    return table(MemberRows.members(scope, member, operations));
  }

  public ResultSet getProperties(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String cube,
      @Nullable String dimension,
      @Nullable String hierarchy,
      @Nullable String level,
      @Nullable String member,
      @Nullable String name)
      throws OlapException {
    Scope scope = scope(catalog, schema, cube).within(dimension, hierarchy, level);
    return table(MemberRows.properties(scope, member, NamePattern.of(name)));
  }

  public Set<CellSetListener.Granularity> getSupportedCellSetListenerGranularities() {
    return Set.of();
  }

  public OlapConnection getConnection() {
    return session.connection();
  }

  public String getURL() {
    return url;
  }

  /** Returns null, since the driver has no users. */
  public @Nullable String getUserName() {
    return null;
  }

  public String getDatabaseProductName() {
    return Product.NAME;
  }

  // The driver is the database, so the two have one version.

  public String getDatabaseProductVersion() {
    return getDriverVersion();
  }

  public int getDatabaseMajorVersion() {
    return getDriverMajorVersion();
  }

  public int getDatabaseMinorVersion() {
    return getDriverMinorVersion();
  }

  public String getDriverName() {
    return Product.NAME + " olap4j driver";
  }

  public String getDriverVersion() {
    return Product.VERSION;
  }

  public int getDriverMajorVersion() {
    return Product.major();
  }

  public int getDriverMinorVersion() {
    return Product.minor();
  }

  public int getJDBCMajorVersion() {
    return 4;
  }

  public int getJDBCMinorVersion() {
    return 3;
  }

  public String getSearchStringEscape() {
    return String.valueOf(NamePattern.ESCAPE);
  }

  public int getSQLStateType() {
    return DatabaseMetaData.sqlStateSQL;
  }

  public boolean isReadOnly() {
    return true;
  }

  public boolean supportsTransactions() {
    return false;
  }

  public boolean supportsTransactionIsolationLevel(int level) {
    return level == Connection.TRANSACTION_NONE;
  }

  public boolean supportsResultSetType(int type) {
    return Table.isOffered(type, ResultSet.CONCUR_READ_ONLY);
  }

  public boolean supportsResultSetConcurrency(int type, int concurrency) {
    return Table.isOffered(type, concurrency);
  }

  public boolean supportsBatchUpdates() {
    return false;
  }

  public int getDefaultTransactionIsolation() {
    return Connection.TRANSACTION_NONE;
  }
}
