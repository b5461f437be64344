package org.quboid.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.quboid.config.ConnectString;
import org.quboid.config.CubeSettings;

/** Reads the settings of cubes as users write them. */
public final class Settings {
  private Settings() {}

  /** Reads what stands under the name of the cube Sales. Its first line is line 6 of the file. */
  public static CubeSettings sales(String yaml) {
    return cube("Sales", yaml);
  }

  public static CubeSettings cube(String name, String yaml) {
    try {
      Path file = Files.createTempFile("quboid", ".yaml");
      try {
        Files.writeString(
            file, "catalogs:\n Test:\n  sources: .\n  cubes:\n   " + name + ":\n" + yaml.indent(4));
        return ConnectString.parse(
                ConnectString.write(List.of(), Optional.of(file)), new Properties())
            .catalogs()
            .get(0)
            .cubes()
            .get(0);
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
