package org.quboid.config;

import java.util.List;

/**
 * Sources that are read as one, and what the user says about their cubes.
 *
 * @param sources paths, absolute or relative to the working directory
 */
public record CatalogSettings(String name, List<String> sources, List<CubeSettings> cubes) {
  /** The name of the catalog that sources make when no configuration names one. */
  public static final String DEFAULT_NAME = "Quboid";

  public CatalogSettings {
    sources = List.copyOf(sources);
    cubes = List.copyOf(cubes);
  }

  public static CatalogSettings of(List<String> sources) {
    return new CatalogSettings(DEFAULT_NAME, sources, List.of());
  }
}
