package org.quboid.spark;

import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.quboid.cube.QuboidException;

/** Words what Spark throws for the user. Being Scala, it declares none of it. */
final class Failures {
  private Failures() {}

  /**
   * The first line of the deepest cause says what went wrong. The rest is plans and stack traces.
   */
  static QuboidException of(String what, Exception failure) {
    Throwable cause = ExceptionUtils.getRootCause(failure);
    String reason =
        Objects.toString(cause.getMessage(), "")
            .strip()
            .lines()
            .findFirst()
            .orElse(cause.toString());
    return QuboidException.store(what + ": " + reason, failure);
  }
}
