package org.quboid.foodmart;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;

/**
 * A private copy of FoodMart in HSQLDB. Only the tables of the Sales cube have rows, which are an
 * eighth of all and load that much sooner.
 */
public final class FoodMartDatabase implements AutoCloseable {
  private static final String INSERT = "INSERT INTO \"";
  private static final Set<String> TABLES =
      Set.of(
          "sales_fact_1997",
          "store",
          "time_by_day",
          "product",
          "product_class",
          "promotion",
          "customer");

  private final Path folder;
  private final Connection connection;

  private FoodMartDatabase(Path folder) throws SQLException {
    this.folder = folder;
    this.connection = DriverManager.getConnection(url());
  }

  public static FoodMartDatabase open() throws IOException, SQLException {
    Path folder = Files.createTempDirectory("foodmart");
    try {
      copyScript(folder.resolve("foodmart.script"));
      Files.writeString(
          folder.resolve("foodmart.properties"),
          "version=2.0.0\nmodified=no\nfiles_readonly=true\n");
      return new FoodMartDatabase(folder);
    } catch (IOException | SQLException failure) {
      delete(folder);
      throw failure;
    }
  }

  /** Returns a JDBC URL, with user and password, by which others in this process reach the copy. */
  public String url() {
    return "jdbc:hsqldb:file:"
        + folder.resolve("foodmart")
        + ";user=FOODMART;password=FOODMART;ifexists=true";
  }

  public Connection connection() {
    return connection;
  }

  /** Deletes the rows of {@code sales_fact_1997} that fail an SQL condition. All members stay. */
  public void keepSales(String condition) throws SQLException {
    execute("DELETE FROM \"sales_fact_1997\" WHERE (" + condition + ") IS NOT TRUE");
  }

  @Override
  public void close() throws IOException, SQLException {
    try {
      execute("SHUTDOWN IMMEDIATELY");
    } finally {
      delete(folder);
    }
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private static void copyScript(Path target) throws IOException {
    InputStream script = FoodMartDatabase.class.getResourceAsStream("/foodmart.script");
    if (script == null) {
      throw new IOException("net.hydromatic:foodmart-data-hsqldb is not on the class path.");
    }
    try (BufferedReader lines =
            new BufferedReader(new InputStreamReader(script, StandardCharsets.ISO_8859_1));
        Writer out = Files.newBufferedWriter(target, StandardCharsets.ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.startsWith(INSERT)
            || TABLES.contains(
                line.substring(INSERT.length(), line.indexOf('"', INSERT.length())))) {
          out.write(line + "\n");
        }
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve("foodmart.script"));
    Files.deleteIfExists(folder.resolve("foodmart.properties"));
    Files.delete(folder);
  }
}
