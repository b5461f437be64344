package org.quboid.config;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    Yaml.Fields fields = catalog.value().fields("sources", "endpoint", "cubes");
    List<CubeSettings> cubes = fields.optional("cubes").map(CubeSection::read).orElse(List.of());
    Yaml sources = fields.required("sources");
    if (sources.items().isEmpty()) {
      throw sources.error("\"sources\" names no source.");
    }
    List<String> paths = sources.items().stream().map(this::source).toList();
    Optional<Yaml> endpoint = fields.optional("endpoint");
    if (endpoint.isPresent() && paths.stream().noneMatch(Urls::isUrl)) {
      throw endpoint.get().error("\"endpoint\" is given, but no source is the URL of one.");
    }
    return new CatalogSettings(
        catalog.key(),
        paths,
        cubes,
        endpoint.map(EndpointSection::read).orElse(EndpointSettings.DEFAULT));
  }

  private String source(Yaml source) {
    String text = source.text();
    if (Urls.isUrl(text)) {
      return text;
    }
    try {
      // Not normalized: behind a symbolic link, "folder/.." is not where it seems to be.
      Path path = file.toAbsolutePath().resolveSibling(text);
      if (Files.notExists(path)) {
        throw source.error(
            "The source "
                + path
                + " does not exist. A relative path starts at the folder of this file.");
      }
      return path.toString();
    } catch (InvalidPathException e) {
      throw new QuboidException(
          QuboidException.Kind.INVALID,
          "This is no path: " + e.getReason() + ".",
          source.place(),
          e);
    }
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
