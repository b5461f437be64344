package org.quboid.driver;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.SQLFeatureNotSupportedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDataSource;
import org.olap4j.OlapException;
import org.quboid.algebra.QueryContext;
import org.quboid.config.ConnectString;
import org.quboid.cube.Progress;
import org.quboid.driver.jdbc.Errors;
import org.quboid.driver.jdbc.JdbcObject;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.driver.metadata.SharedCatalog;

/**
 * Sources that are loaded once, for any number of cheap connections. Any thread may use it. Each
 * data source reads its sources anew.
 */
public final class QuboidDataSource implements OlapDataSource, AutoCloseable {
  private final Address address;
  private final Lease lease;
  private volatile @Nullable PrintWriter logWriter;

  private QuboidDataSource(Address address, Lease lease) {
    this.address = address;
    this.lease = lease;
  }

  /** Loads what a {@code jdbc:quboid:} URL names, and returns when its cubes are ready. */
  public static QuboidDataSource open(String url) throws OlapException {
    return load(url, Progress.NONE);
  }

  /** Loads as {@link #open(String)} does, and tells the listener how that is getting on. */
  public static QuboidDataSource open(String url, LoadListener listener) throws OlapException {
    return load(url, new Relay(listener));
  }

  private static QuboidDataSource load(String url, Progress progress) throws OlapException {
    return Errors.translating(
        () -> {
          Address address = Address.parse(url, new Properties());
          return new QuboidDataSource(
              address, new CatalogPool().lease(address.catalogs(), progress));
        });
  }

  /** Writes the URL for sources or a configuration file, whatever characters their names have. */
  public static String url(List<String> sources, Optional<Path> config) {
    return Address.PREFIX + ConnectString.write(sources, config);
  }

  @Override
  public OlapConnection getConnection() throws OlapException {
    return new ConnectionObject(address, share()).facade();
  }

  /**
   * Reads the sources of every catalog again, for all connections. A catalog whose sources cannot
   * be read stays as it was, and the exception says why.
   */
  public void refresh() throws OlapException {
    List<OlapException> failures = new ArrayList<>();
    try (Lease share = share()) {
      for (SharedCatalog catalog : share.catalogs()) {
        try {
          catalog.refresh(QueryContext.unlimited());
        } catch (RuntimeException failure) {
          failures.add(Errors.translate(failure));
        }
      }
    }
    if (!failures.isEmpty()) {
      failures.stream().skip(1).forEach(failures.get(0)::setNextException);
      throw failures.get(0);
    }
  }

  private Lease share() throws OlapException {
    return lease
        .share()
        .orElseThrow(() -> SqlState.CONNECTION_CLOSED.error("The data source is closed."));
  }

  /** Ignores the name and the password: the driver has no users. */
  @Override
  public OlapConnection getConnection(@Nullable String user, @Nullable String password)
      throws OlapException {
    return getConnection();
  }

  /** Gives no more connections. The sources are released when the last open one is closed. */
  @Override
  public void close() {
    lease.close();
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return logWriter;
  }

  @Override
  public void setLogWriter(@Nullable PrintWriter writer) {
    logWriter = writer;
  }

  @Override
  public int getLoginTimeout() {
    return 0;
  }

  /** Has no effect, since getting a connection never waits. */
  @Override
  public void setLoginTimeout(int seconds) {}

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw Errors.notSupported("java.util.logging");
  }

  @Override
  public <T> T unwrap(Class<T> type) throws OlapException {
    return JdbcObject.unwrap(this, type);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }

  record Relay(LoadListener listener) implements Progress {
    @Override
    public void begin(String task, long total) {
      listener.begin(task, total);
    }

    @Override
    public void advance(long amount) {
      listener.advance(amount);
    }

    @Override
    public void end() {
      listener.end();
    }
  }
}
