package org.quboid.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import org.eclipse.jetty.ee8.servlet.ServletContextHandler;
import org.eclipse.jetty.ee8.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.quboid.ssb.SsbFolder;
import org.quboid.stores.MondrianJars;

/** Mondrian's XMLA servlet over the CSV files in DuckDB, in a JVM of its own. */
public final class MondrianJvm {
  private static final String DATABASE = "jdbc:duckdb::memory:ssb";
  private static final String SOURCES =
      """
      <DataSources><DataSource>
        <DataSourceName>SSB</DataSourceName><DataSourceDescription>SSB</DataSourceDescription><URL>none</URL>
        <DataSourceInfo>Provider=mondrian;Jdbc=%s;JdbcDrivers=org.duckdb.DuckDBDriver;JdbcConnectionUuid=%s</DataSourceInfo>
        <ProviderName>Mondrian</ProviderName><ProviderType>MDP</ProviderType>
        <AuthenticationMode>Unauthenticated</AuthenticationMode>
        <Catalogs><Catalog name="SSB"><Definition>%s</Definition></Catalog></Catalogs>
      </DataSource></DataSources>""";

  private MondrianJvm() {}

  static ChildJvm start(SsbFolder data) throws IOException {
    return new ChildJvm("2g", MondrianJars.all(), MondrianJvm.class, data.root());
  }

  /** Mondrian finds a member by its name in memory, and by its key with SQL. */
  static Runner runner(ChildJvm jvm, String order, Map<SsbQuery, Answer> expected)
      throws IOException {
    return new XmlaRunner(
        URI.create(jvm.ask(order)), query -> query.text("mdx").replace(".&[", ".["), expected);
  }

  /** Takes the folder of the data. It obeys the orders to serve that {@link QuboidJvm} does. */
  public static void main(String[] arguments) throws SQLException {
    SsbFolder data = new SsbFolder(Path.of(arguments[0]));
    System.setProperty("log4j.configuration", "org/quboid/bench/mondrian-log.properties");
    System.setProperty("mondrian.olap.SsasCompatibleNaming", "true");
    // At a small scale, the tables lack some of the cities that the queries name.
    System.setProperty("mondrian.rolap.ignoreInvalidMembersDuringQuery", "true");
    try (Connection database = DriverManager.getConnection(DATABASE);
        Statement statement = database.createStatement()) {
      SqlAnswers.load(data, database);
      statement.execute(SsbQuery.resource("mondrian.sql"));
      ChildJvm.serve(order -> serve(data, order));
    }
  }

  /** Each order gets a schema of its own, and so finds nothing cached. */
  private static String serve(SsbFolder data, String order) throws Exception {
    Properties properties =
        (Properties)
            Class.forName("mondrian.olap.MondrianProperties").getMethod("instance").invoke(null);
    properties.setProperty(
        "mondrian.rolap.star.disableCaching", String.valueOf(!order.equals(QuboidJvm.CACHED)));
    Path schema =
        Files.writeString(
            data.root().resolve("mondrian-schema.xml"),
            SsbQuery.resource("mondrian.xml") + "<!-- " + order + " -->");
    Path sources =
        Files.writeString(
            data.root().resolve("mondrian-sources.xml"),
            SOURCES.formatted(DATABASE, order, schema.toUri()));
    ServletContextHandler context = new ServletContextHandler();
    ServletHolder servlet = context.addServlet("mondrian.xmla.impl.MondrianXmlaServlet", "/xmla");
    servlet.setInitParameter("DataSourcesConfig", sources.toUri().toString());
    servlet.setInitOrder(0);
    Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    server.setHandler(context);
    server.start();
    return server.getURI().resolve("xmla").toString();
  }
}
