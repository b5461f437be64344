package org.quboid.config;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user says about a source that cannot be told from the source itself.
 *
 * @param base the IRI that stands in for the source's own location
 */
public record Reading(Optional<String> base, Optional<Syntax> syntax, Optional<Charset> encoding) {
  public static final Reading AS_FOUND =
      new Reading(Optional.empty(), Optional.empty(), Optional.empty());

  /** The syntaxes that a configuration can name. */
  public enum Syntax {
    TURTLE,
    TRIG,
    N_TRIPLES,
    N_QUADS,
    RDF_XML,
    JSON_LD
  }
}
