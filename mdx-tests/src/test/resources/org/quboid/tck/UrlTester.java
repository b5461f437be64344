package org.quboid.tck;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.olap4j.test.TestContext;

/** Points the TCK at a URL. It is compiled when the tests run, since Maven has no TCK. */
public final class UrlTester implements TestContext.Tester {
  private final TestContext context;

  public UrlTester(TestContext context) {
    this.context = context;
  }

  @Override
  public TestContext getTestContext() {
    return context;
  }

  @Override
  public Connection createConnection() throws SQLException {
    return DriverManager.getConnection(getURL());
  }

  @Override
  public Connection createConnectionWithUserPassword() throws SQLException {
    return DriverManager.getConnection(getURL(), "user", "password");
  }

  @Override
  public String getDriverUrlPrefix() {
    return getURL().substring(0, getURL().indexOf(':', "jdbc:".length()) + 1);
  }

  @Override
  public String getDriverClassName() {
    return context.getProperties().getProperty("driver");
  }

  @Override
  public String getURL() {
    return context.getProperties().getProperty("url");
  }

  @Override
  public Flavor getFlavor() {
    return Flavor.valueOf(context.getProperties().getProperty("flavour"));
  }

  @Override
  public TestContext.Wrapper getWrapper() {
    return TestContext.Wrapper.NONE;
  }
}
