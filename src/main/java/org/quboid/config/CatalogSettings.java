package org.quboid.config;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Sources that are read as one, and what the user says about their cubes.
 *
 * @param sources paths, absolute or relative to the working directory, or URLs
 * @param overlay the paths or URLs of documents that are laid over the sources
 * @param readings what is said about some of either, by path or URL
 */
public record CatalogSettings(
    String name,
    List<String> sources,
    List<CubeSettings> cubes,
    EndpointSettings endpoint,
    List<String> overlay,
    Map<String, Reading> readings,
    List<VirtualCubeSettings> virtualCubes,
    EngineSettings engine,
    List<RemoteSettings> remotes) {
  /** The name of the catalog that sources make when no configuration names one. */
  public static final String DEFAULT_NAME = "Quboid";

  public CatalogSettings {
    sources = List.copyOf(sources);
    cubes = List.copyOf(cubes);
    overlay = List.copyOf(overlay);
    readings = Map.copyOf(readings);
    virtualCubes = List.copyOf(virtualCubes);
    remotes = List.copyOf(remotes);
  }

  /** Makes settings without remote endpoints. */
  public CatalogSettings(
      String name,
      List<String> sources,
      List<CubeSettings> cubes,
      EndpointSettings endpoint,
      List<String> overlay,
      Map<String, Reading> readings,
      List<VirtualCubeSettings> virtualCubes,
      EngineSettings engine) {
    this(name, sources, cubes, endpoint, overlay, readings, virtualCubes, engine, List.of());
  }

  public CatalogSettings(
      String name, List<String> sources, List<CubeSettings> cubes, EndpointSettings endpoint) {
    this(name, sources, cubes, endpoint, List.of(), Map.of(), List.of(), EngineSettings.DEFAULT);
  }

  public CatalogSettings(String name, List<String> sources, List<CubeSettings> cubes) {
    this(name, sources, cubes, EndpointSettings.DEFAULT);
  }

  public List<String> sourcesAndOverlay() {
    return Stream.concat(sources.stream(), overlay.stream()).distinct().toList();
  }

  public Reading reading(String source) {
    return readings.getOrDefault(source, Reading.AS_FOUND);
  }

  /** Returns the same settings with the sources spelled another way. */
  public CatalogSettings withSources(List<String> others) {
    return new CatalogSettings(
        name, others, cubes, endpoint, overlay, readings, virtualCubes, engine, remotes);
  }

  public CatalogSettings withEngine(EngineSettings other) {
    return new CatalogSettings(
        name, sources, cubes, endpoint, overlay, readings, virtualCubes, other, remotes);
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
