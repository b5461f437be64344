package org.quboid.driver;

import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.OlapException;
import org.quboid.cube.Progress;
import org.quboid.driver.jdbc.Errors;
import org.quboid.driver.jdbc.Product;
import org.quboid.driver.jdbc.SqlState;

/**
 * The driver for {@code jdbc:quboid:}. Connections with the same sources share what was loaded for
 * as long as one of them is open.
 */
public final class QuboidDriver implements Driver {
  static {
    try {
      DriverManager.registerDriver(new QuboidDriver());
    } catch (SQLException failure) {
      throw new ExceptionInInitializerError(failure);
    }
  }

  private final CatalogPool pool;

  public QuboidDriver() {
    this(new CatalogPool());
  }

  QuboidDriver(CatalogPool pool) {
    this.pool = pool;
  }

  /** Returns null for another driver's URL, as JDBC prescribes. */
  @Override
  public @Nullable OlapConnection connect(String url, @Nullable Properties info)
      throws OlapException {
    if (!acceptsURL(url)) {
      return null;
    }
    return Errors.translating(
        () -> {
          Address address = Address.parse(url, info == null ? new Properties() : info);
          return new ConnectionObject(address, pool.lease(address.catalogs(), Progress.NONE))
              .facade();
        });
  }

  @Override
  public boolean acceptsURL(@Nullable String url) throws OlapException {
    if (url == null) {
      throw SqlState.INVALID.error("The URL is null.");
    }
    return Address.isOurs(url);
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, @Nullable Properties info) {
    return new DriverPropertyInfo[] {
      property(
          "Source", "An RDF file, a folder of them, a TDB2 folder, or an endpoint's URL", info),
      property("Config", "A YAML file that names catalogs and their sources", info),
      property("Catalog", "The catalog that queries use at first", info),
      property("Locale", "The language of captions, such as de or pt-BR", info),
      property("Optimizer", "The passes that improve SPARQL, such as default, naive or es11", info),
      property("Engine", "What answers: auto, sparql or columns", info),
      property("Cache", "Whether answers are kept: true or false", info),
      property("Numbers", "How cells give decimals: exact or double", info),
      property("Graph", "The IRI of a graph to read from an endpoint", info),
      property("Dialect", "An endpoint's kind: jena, virtuoso or standard", info),
      property("Credentials", "The prefix of the environment variables that open an endpoint", info)
    };
  }

  private static DriverPropertyInfo property(
      String name, String description, @Nullable Properties info) {
    DriverPropertyInfo property =
        new DriverPropertyInfo(name, info == null ? null : info.getProperty(name));
    property.description = description;
    return property;
  }

  @Override
  public int getMajorVersion() {
    return Product.major();
  }

  @Override
  public int getMinorVersion() {
    return Product.minor();
  }

  /** Returns false, since compliance takes SQL. */
  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw Errors.notSupported("java.util.logging");
  }
}
