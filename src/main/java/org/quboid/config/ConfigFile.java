package org.quboid.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/** The keys of the YAML file, and what they become. */
final class ConfigFile {
  private final Path file;

  private ConfigFile(Path file) {
    this.file = file;
  }

  /** Returns at least one catalog, in the file's order. */
  static List<CatalogSettings> read(Path file) {
    Yaml.Fields root = root(file);
    // Every command reports a mistake there, and not only the server.
    root.optional("server").ifPresent(ServerSettings::read);
    return new ConfigFile(file).catalogs(root.required("catalogs"));
  }

  static Yaml.Fields root(Path file) {
    return Yaml.read(file)
        .orElseThrow(
            () ->
                QuboidException.invalid(
                        "The configuration is empty. It needs the key \"catalogs\".")
                    .at(new Place(file.toString(), 1, 1)))
        .fields("catalogs", "server");
  }

  private List<CatalogSettings> catalogs(Yaml catalogs) {
    List<Yaml.Entry> entries = catalogs.entries();
    if (entries.isEmpty()) {
      throw catalogs.error("\"catalogs\" names no catalog.");
    }
    requireDistinct(
        "catalog", entries.stream().map(entry -> Map.entry(entry.key(), entry.place())).toList());
    return entries.stream().map(this::catalog).toList();
  }

  private CatalogSettings catalog(Yaml.Entry catalog) {
    Yaml.Fields fields =
        catalog
            .value()
            .fields(
                "sources",
                "overlay",
                "endpoint",
                "remotes",
                "engine",
                "cache",
                "refresh",
                "spark",
                "cubes");
    Predicate<Yaml.Entry> virtual = cube -> cube.value().has(VirtualCubeSection.JOINS);
    List<CubeSettings> cubes =
        CubeSection.read(fields.entries("cubes").stream().filter(virtual.negate()).toList());
    Yaml sources = fields.required("sources");
    SourceSection section = new SourceSection(file);
    List<String> paths = section.read(sources);
    if (paths.isEmpty()) {
      throw sources.error("\"sources\" names no source.");
    }
    List<String> overlay = fields.optional("overlay").map(section::read).orElse(List.of());
    Optional<Yaml> endpoint = fields.optional("endpoint");
    if (endpoint.isPresent()
        && Stream.concat(paths.stream(), overlay.stream()).noneMatch(Urls::isUrl)) {
      throw endpoint.get().error("\"endpoint\" is given, but no source is the URL of one.");
    }
    return new CatalogSettings(
        catalog.key(),
        paths,
        cubes,
        endpoint.map(EndpointSection::read).orElse(EndpointSettings.DEFAULT),
        overlay,
        section.readings(),
        fields.entries("cubes").stream().filter(virtual).map(VirtualCubeSection::read).toList(),
        EngineSettings.read(fields),
        remotes(fields.entries("remotes"), cubes));
  }

  private static List<RemoteSettings> remotes(List<Yaml.Entry> entries, List<CubeSettings> cubes) {
    requireDistinct(
        "remote endpoint",
        entries.stream().map(entry -> Map.entry(entry.key(), entry.place())).toList());
    List<RemoteSettings> remotes = entries.stream().map(RemoteSettings::read).toList();
    // A wrong name should not wait for the sources to load.
    cubes.stream()
        .flatMap(cube -> cube.dimensions().stream())
        .flatMap(dimension -> dimension.levels().stream())
        .flatMap(level -> level.remotes().stream())
        .forEach(enrichment -> enrichment.among(remotes));
    return remotes;
  }

  /** Names are looked up in any letter case, so case alone does not tell two apart. */
  static void requireDistinct(String kind, List<Map.Entry<String, Place>> names) {
    Map<String, Place> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<String, Place> name : names) {
      Place first = seen.putIfAbsent(name.getKey(), name.getValue());
      if (first != null) {
        throw QuboidException.invalid(
                "Line " + first.line() + " already names a " + kind + " \"" + name.getKey() + "\".")
            .at(name.getValue());
      }
    }
  }
}
