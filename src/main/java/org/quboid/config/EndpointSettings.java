package org.quboid.config;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * How to talk to a source that is a SPARQL endpoint.
 *
 * @param graphs the IRIs of the graphs to read; none to have them found
 * @param credentials the prefix of the environment variables that hold them
 * @param timeout for each request
 * @param retries how often a request is repeated after a failure that may pass
 */
public record EndpointSettings(
    List<String> graphs,
    Optional<Product> dialect,
    Optional<String> credentials,
    Duration timeout,
    int retries) {
  /** The credentials for a source that no configuration file names. They may be unset. */
  public static final String USUAL_CREDENTIALS = "QUBOID_ENDPOINT";

  public static final EndpointSettings DEFAULT =
      new EndpointSettings(
          List.of(), Optional.empty(), Optional.empty(), Duration.ofMinutes(10), 2);

  /** The kinds of store that have a dialect. */
  public enum Product {
    JENA,
    VIRTUOSO,
    STANDARD
  }

  public EndpointSettings {
    graphs = graphs.stream().distinct().toList();
  }
}
