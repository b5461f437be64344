package org.quboid.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.testing.Shared;

class SampleTest {
  @Test
  void isUsedWhenNothingIsNamed() {
    Path folder =
        Path.of(ConnectString.parse("", new Properties()).catalogs().get(0).sources().get(0));
    assertThat(folder).isAbsolute();
    assertThat(folder.resolve("observations.ttl"))
        .hasSameBinaryContentAs(Shared.project("conf/sample/observations.ttl"));
  }

  @Test
  void isUnpackedFromAJar(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("driver.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
      for (String name : List.of("org/quboid/config/sample/schema.ttl", "other.ttl")) {
        out.putNextEntry(new JarEntry(name));
        out.write(name.getBytes(UTF_8));
      }
    }
    try (JarFile jar = new JarFile(file.toFile())) {
      Path unpacked = Sample.unpack(jar);
      assertThat(unpacked.toFile().list()).containsExactly("schema.ttl");
      assertThat(unpacked.resolve("schema.ttl")).hasContent("org/quboid/config/sample/schema.ttl");
    }
  }
}
