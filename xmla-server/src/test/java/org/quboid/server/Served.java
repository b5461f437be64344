package org.quboid.server;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Shared;

/** A server of a configuration, in which TINY stands for the file of the cube tiny-sales. */
record Served(QuboidDataSource source, QuboidServer server) implements AutoCloseable {
  static Served start(Path folder, String yaml) throws Exception {
    Path config = configuration(folder, yaml);
    QuboidDataSource source =
        QuboidDataSource.open(QuboidDataSource.url(List.of(), Optional.of(config)));
    return new Served(
        source,
        QuboidServer.start(
            source, "127.0.0.1", 0, QuboidServer.Options.defaults().configuredBy(config)));
  }

  /** Writes the configuration, beside the made-up cubes of {@code clients/}. */
  static Path configuration(Path folder, String yaml) throws IOException {
    for (String file : List.of("stock.ttl", "more-sales.ttl", "names.ttl")) {
      try (var in = Served.class.getResourceAsStream("clients/" + file)) {
        Files.write(folder.resolve(file), in.readAllBytes());
      }
    }
    return Files.writeString(
        folder.resolve("quboid.yaml"),
        yaml.contains("TINY")
            ? yaml.replace("TINY", "'" + Shared.path("cubes/tiny-sales/sales.ttl") + "'")
            : yaml);
  }

  URI uri() {
    return server.uri();
  }

  @Override
  public void close() {
    server.close();
    source.close();
  }
}
