package org.quboid.tck;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A test of the TCK that Quboid does not pass.
 *
 * @param symptom a part of the failure's stack trace, by which a different one is noticed
 */
record Exclusion(String test, Kind kind, String symptom, String reason) {
  enum Kind {
    /** It needs a cube of FoodMart other than Sales. */
    OTHER_CUBES,
    /** It needs the roles of Mondrian's schema. */
    ROLES,
    /** It demands Mondrian's classes, names, messages or habits. */
    MONDRIAN,
    /** It fails on one demand, and passes as another flavour, which lacks that demand. */
    OTHER_FLAVOUR,

    /** It fails in olap4j's own code, whatever the server. */
    OLAP4J,

    /** It tests olap4j's own code and never asks the driver, so it is not run. */
    NOT_RUN
  }

  /** Reads lines of {@code test | kind | symptom | reason}. */
  static Map<String, Exclusion> read(String resource) throws IOException {
    try (InputStream text = Exclusion.class.getResourceAsStream(resource)) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" *\\| *", 4))
          .map(fields -> new Exclusion(fields[0], Kind.valueOf(fields[1]), fields[2], fields[3]))
          .collect(Collectors.toMap(Exclusion::test, exclusion -> exclusion));
    }
  }
}
