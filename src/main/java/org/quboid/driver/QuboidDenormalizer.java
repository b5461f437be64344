package org.quboid.driver;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.olap4j.OlapException;
import org.quboid.catalog.Denormalization;
import org.quboid.denormalize.Denormalizer;
import org.quboid.driver.jdbc.Errors;

/** Denormalizes the catalog in which a connection to a URL would start. It changes no source. */
public final class QuboidDenormalizer {
  /** Where the upper levels are merged into. */
  public enum Pattern {
    /** The members of the bottom levels. */
    STAR,
    /** The observations. */
    FULL
  }

  private QuboidDenormalizer() {}

  /**
   * Writes the sources and the pattern into one file, which appears whole or not at all.
   *
   * @return sentences on what was odd about the sources, and on what was not merged
   */
  public static List<String> write(String url, Pattern pattern, Path file, LoadListener listener)
      throws OlapException {
    return Errors.translating(() -> denormalizer(url, pattern, listener).write(file));
  }

  /**
   * Returns a SPARQL update with which a store adds the pattern to itself.
   *
   * @param graph the IRI of the graph that gets the new triples, if not the default graph
   */
  public static String update(
      String url, Pattern pattern, Optional<String> graph, LoadListener listener)
      throws OlapException {
    return Errors.translating(() -> denormalizer(url, pattern, listener).update(graph));
  }

  private static Denormalizer denormalizer(String url, Pattern pattern, LoadListener listener) {
    return new Denormalizer(
        Address.parse(url, new Properties()).firstCatalog(),
        Denormalization.valueOf(pattern.name()),
        new QuboidDataSource.Relay(listener));
  }
}
