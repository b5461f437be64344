package org.quboid.page;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.quboid.testing.Shared;

/** Finds the programs that the page's tests need. */
final class Programs {
  private Programs() {}

  /** If it is not on the PATH, the test is skipped, or fails in CI. */
  static Path required(String name, String what) {
    return Shared.required(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst()
            .orElse(Path.of(name)),
        what + ", on the PATH");
  }
}
