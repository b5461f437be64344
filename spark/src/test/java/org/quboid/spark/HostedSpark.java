package org.quboid.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.quboid.backends.Hosted;
import org.quboid.config.CatalogSettings;
import org.quboid.config.ConnectString;
import org.quboid.config.CubeSettings;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Progress;
import org.quboid.driver.QuboidDataSource;
import org.quboid.engine.Engine;

/** Files whose configuration names a Spark master. */
record HostedSpark(String source, Path configuration) implements Hosted {
  static Hosted load(String master, Path files, Path scratch) throws IOException {
    return new HostedSpark(
        files.toString(),
        Files.writeString(
            scratch.resolve("quboid.yaml"),
            """
            catalogs:
              Test:
                sources: '%s'
                spark: '%s'
                cache: false
            """
                .formatted(files.toString().replace("'", "''"), master)));
  }

  @Override
  public EngineSettings.Kind engine() {
    return EngineSettings.Kind.COLUMNS;
  }

  @Override
  public Engine openEngine(List<CubeSettings> cubes) {
    EngineSettings configured =
        ConnectString.parse(
                ConnectString.write(List.of(), Optional.of(configuration)), new Properties())
            .catalogs()
            .get(0)
            .engine();
    return Engine.open(
        new CatalogSettings("Test", List.of(source), cubes).withEngine(configured), Progress.NONE);
  }

  @Override
  public String jdbcUrl() {
    return QuboidDataSource.url(List.of(), Optional.of(configuration));
  }
}
