package org.quboid.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the published material that lies beside the checkout. */
public final class Shared {
  private Shared() {}

  /** Returns a path in the checkout. */
  public static Path project(String path) {
    return Path.of(System.getProperty("quboid.root")).resolve(path);
  }

  /**
   * Returns a path under {@code ../shared}. If it is absent, the test is skipped, or fails in CI.
   */
  public static Path path(String path) {
    return required(project("../shared").resolve(path).normalize(), "published material");
  }

  /** Returns a file that a test cannot do without. If absent, it is skipped, or fails in CI. */
  public static Path required(Path path, String what) {
    if (!Files.exists(path)) {
      String reason = "This test needs " + path + " (" + what + ").";
      if (System.getenv("CI") != null) {
        fail(reason);
      }
      abort(reason);
    }
    return path;
  }
}
