package org.quboid.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.quboid.cube.Lazy;
import org.quboid.cube.QuboidException;

/** The sample cube, which the build copies from {@code conf/sample} into the jar. */
final class Sample {
  private static final String FOLDER = "org/quboid/config/sample/";

  /** Unpacked once, so that all connections to the sample name the same source. */
  private static final Lazy<Path> UNPACKED = new Lazy<>(Sample::find);

  private Sample() {}

  static Path folder() {
    return UNPACKED.get();
  }

  private static Path find() {
    // A jar need not list its folders, so a file leads the way.
    URL schema = Sample.class.getResource("/" + FOLDER + "schema.ttl");
    if (schema == null) {
      throw QuboidException.invalid(
          "This jar holds no sample cube. Name a source or a configuration file.");
    }
    try {
      if (schema.getProtocol().equals("file")) {
        return requireNonNull(Path.of(schema.toURI()).getParent());
      }
      URLConnection connection = schema.openConnection();
      connection.setUseCaches(false);
      if (!(connection instanceof JarURLConnection entry)) {
        throw new IOException(schema + " is neither a file nor in a jar");
      }
      try (JarFile jar = entry.getJarFile()) {
        return unpack(jar);
      }
    } catch (IOException | URISyntaxException e) {
      throw QuboidException.store(
          "The sample cube cannot be unpacked to a temporary folder: " + e.getMessage(), e);
    }
  }

  static Path unpack(JarFile jar) throws IOException {
    Path folder = Files.createTempDirectory("quboid-sample");
    folder.toFile().deleteOnExit();
    for (JarEntry entry : Collections.list(jar.entries())) {
      String name = entry.getName();
      if (name.startsWith(FOLDER) && !entry.isDirectory()) {
        Path file = folder.resolve(name.substring(name.lastIndexOf('/') + 1));
        file.toFile().deleteOnExit();
        try (InputStream bytes = jar.getInputStream(entry)) {
          Files.copy(bytes, file);
        }
      }
    }
    return folder;
  }
}
