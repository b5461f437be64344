package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.driver.Connections.url;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.OlapConnection;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** The driver in a class loader that lacks DuckDB, or its native library. */
class WithoutDuckDbTest {
  @TempDir Path folder;

  /** Runs inside the class loader. */
  public static final class Client implements UnaryOperator<String> {
    @Override
    public String apply(String url) {
      try (QuboidDataSource source = QuboidDataSource.open(url);
          OlapConnection connection = source.getConnection()) {
        return Connections.query(connection, "SELECT FROM Sales").getCell(0).getFormattedValue()
            + " by "
            + QuboidMetadata.engine(Connections.cube(connection)).orElseThrow()
            + Connections.messages(connection.getWarnings());
      } catch (SQLException failure) {
        return failure.getMessage();
      }
    }
  }

  /** Loads Quboid and DuckDB anew. The other libraries are shared, which saves seconds. */
  private static final class Lacking extends URLClassLoader {
    private final String lacked;

    Lacking(String lacked) {
      super(
          Stream.of(QuboidDataSource.class, Client.class, org.duckdb.DuckDBDriver.class)
              .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
              .toArray(URL[]::new),
          Client.class.getClassLoader());
      this.lacked = lacked;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (name.contains(lacked)) {
        throw new ClassNotFoundException(name);
      }
      if (!name.matches("org[.](quboid|duckdb)[.].*")) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      return known != null ? known : findClass(name);
    }

    @Override
    public URL getResource(String name) {
      return name.contains(lacked) ? null : super.getResource(name);
    }

    @SuppressWarnings("unchecked")
    String ask(String url) throws ReflectiveOperationException {
      return ((UnaryOperator<String>)
              loadClass(Client.class.getName()).getConstructor().newInstance())
          .apply(url);
    }
  }

  private Path large() throws IOException {
    return Files.writeString(
        folder.resolve("shop.ttl"),
        Cubes.PREFIXES + Shop.SALES + ("#".repeat(1023) + "\n").repeat(16 << 10));
  }

  @Test
  void sparqlAnswersAndWhatNeedsASnapshotSaysSo(@TempDir Path snapshot) throws Exception {
    Files.createFile(snapshot.resolve("snapshot.lock"));
    try (Lacking loader = new Lacking("duckdb")) {
      assertThat(loader.ask(url(large()))).isEqualTo("1,111 by sparql[]");
      for (String url : List.of(url(folder) + ";Engine=columns", url(snapshot))) {
        assertThat(loader.ask(url)).contains("Put org.duckdb:duckdb_jdbc on the class path");
      }
    }
  }

  @Test
  void whereItsLibraryCannotRunAutoWarns() throws Exception {
    try (Lacking loader = new Lacking("libduckdb_java")) {
      assertThat(loader.ask(url(large())))
          .contains("1,111 by sparql", "DuckDB cannot start", "held in memory");
    }
  }
}
