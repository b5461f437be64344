package org.quboid.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quboid.driver.QuboidDataSource;
import org.quboid.ssb.SsbData;

/**
 * A connection for each optimizer. They share one catalog, so none pays for what another has read.
 */
final class Connections implements AutoCloseable {
  private final Path configuration;
  private final Map<String, Connection> open = new HashMap<>();

  Connections(String source) throws IOException {
    configuration = Files.createTempFile("quboid-ssb", ".yaml");
    Files.writeString(configuration, SsbData.configuration(source));
  }

  String url(String optimizer) {
    return QuboidDataSource.url(List.of(), Optional.of(configuration))
        + ";Engine=sparql;Cache=false;Optimizer="
        + optimizer.replace('+', ',');
  }

  Connection get(String optimizer) throws SQLException {
    Connection connection = open.get(optimizer);
    if (connection == null) {
      connection = DriverManager.getConnection(url(optimizer));
      open.put(optimizer, connection);
    }
    return connection;
  }

  @Override
  public void close() throws IOException, SQLException {
    Files.delete(configuration);
    for (Connection connection : open.values()) {
      connection.close();
    }
  }
}
