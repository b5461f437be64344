package org.quboid.config;

import java.util.List;

/**
 * Sources that are read as one, and what the user says about their cubes.
 *
 * @param sources paths, absolute or relative to the working directory, or an endpoint's URL
 */
public record CatalogSettings(
    String name, List<String> sources, List<CubeSettings> cubes, EndpointSettings endpoint) {
  /** The name of the catalog that sources make when no configuration names one. */
  public static final String DEFAULT_NAME = "Quboid";

  public CatalogSettings {
    sources = List.copyOf(sources);
    cubes = List.copyOf(cubes);
  }

  public CatalogSettings(String name, List<String> sources, List<CubeSettings> cubes) {
    this(name, sources, cubes, EndpointSettings.DEFAULT);
  }

  /** Returns the sources for a message, without any password that a URL holds. */
  public String shownSources() {
    return String.join(", ", sources.stream().map(Urls::shown).toList());
  }

  @Override
  public String toString() {
    return name + " (" + shownSources() + ")";
  }

  public static CatalogSettings of(List<String> sources) {
    return new CatalogSettings(DEFAULT_NAME, sources, List.of());
  }
}
