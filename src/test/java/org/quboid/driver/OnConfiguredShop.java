package org.quboid.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.OlapConnection;

/** Gives each test a connection to the {@link ConfiguredShop}. */
abstract class OnConfiguredShop {
  @TempDir Path folder;
  OlapConnection connection;

  @BeforeEach
  void connect() throws IOException, SQLException {
    connection = ConfiguredShop.connect(folder);
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }
}
