package org.quboid.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sys.JenaSystem;
import org.quboid.config.CatalogSettings;
import org.quboid.config.Urls;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.cube.Warning;
import org.quboid.store.document.Documents;
import org.quboid.store.endpoint.EndpointStore;

/** Opens what users name as sources. */
public final class Stores {
  private Stores() {}

  /**
   * Opens the sources of a catalog, whole or not at all. Beside an endpoint, all others are its
   * overlay.
   */
  public static Store open(CatalogSettings settings, Progress progress) {
    return gather(
        settings,
        progress,
        (documents, databases, endpoint) -> {
          Optional<Store> local = local(documents, databases);
          if (endpoint.isEmpty()) {
            return local.orElseThrow();
          }
          Store live = EndpointStore.open(endpoint.get(), settings.endpoint(), System.getenv());
          return local.isPresent() ? new Overlaid(live, local.get()) : live;
        });
  }

  /** Hands over every triple of the sources, some perhaps twice, and returns what was odd. */
  public static List<Warning> stream(
      CatalogSettings settings, Progress progress, Consumer<Triple> triples) {
    return gather(
        settings,
        progress,
        (documents, databases, endpoint) -> {
          List<Warning> warnings =
              new ArrayList<>(documents.isEmpty() ? List.of() : documents.read(triples));
          databases.forEach(
              path ->
                  Tdb2Database.open(path)
                      .read(
                          graph -> {
                            progress.begin("Reading " + path.getFileName(), -1);
                            try {
                              graph
                                  .find()
                                  .forEach(
                                      triple -> {
                                        triples.accept(triple);
                                        progress.advance(1);
                                      });
                            } finally {
                              progress.end();
                            }
                          }));
          endpoint.ifPresent(
              url -> {
                try (EndpointStore live =
                    EndpointStore.open(url, settings.endpoint(), System.getenv())) {
                  live.copy(progress, triples);
                  warnings.addAll(live.warnings());
                }
              });
          return warnings;
        });
  }

  private interface Use<T> {
    T of(Documents documents, Set<Path> databases, Optional<String> endpoint);
  }

  private static <T> T gather(CatalogSettings settings, Progress progress, Use<T> use) {
    JenaSystem.init();
    try (Documents documents = new Documents(progress)) {
      Set<Path> databases = new LinkedHashSet<>();
      List<String> endpoints = new ArrayList<>();
      for (String source : settings.sourcesAndOverlay()) {
        if (Urls.isUrl(source) && !isFileUrl(source)) {
          if (!UrlSources.addIfDocument(source, settings, documents)) {
            endpoints.add(source);
          }
          continue;
        }
        Path path = existing(source);
        if (Tdb2Database.isAt(path)) {
          databases.add(Documents.real(path));
        } else {
          documents.add(path, settings.reading(source));
        }
      }
      requireAtMostOne(endpoints, settings);
      return use.of(documents, databases, endpoints.stream().findFirst());
    }
  }

  /** Opens sources that need no settings. */
  public static Store open(List<String> sources, Progress progress) {
    return open(CatalogSettings.of(sources), progress);
  }

  /** Returns a store over a graph that nobody changes. */
  public static Store of(Graph graph) {
    return new JenaStore(new Database.InMemory(graph), List.of());
  }

  private static void requireAtMostOne(List<String> endpoints, CatalogSettings settings) {
    if (endpoints.size() > 1) {
      throw QuboidException.unsupported(
          "Only one source of a catalog can be an endpoint, and none of these gives an RDF document: "
              + String.join(", ", endpoints.stream().map(Urls::shown).toList())
              + ". Give each endpoint a catalog in a configuration file.");
    }
    if (endpoints.isEmpty() && UrlSources.describesEndpoint(settings)) {
      throw QuboidException.invalid(
          "Graphs or a dialect are given, but no source is an endpoint: "
              + settings.shownSources()
              + ".");
    }
  }

  private static Optional<Store> local(Documents documents, Set<Path> databases) {
    List<Warning> warnings = new ArrayList<>();
    List<Database> parts = new ArrayList<>();
    if (!documents.isEmpty()) {
      Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
      warnings.addAll(documents.read(graph::add));
      parts.add(new Database.InMemory(graph));
    }
    databases.forEach(path -> parts.add(Tdb2Database.open(path)));
    return parts.stream().reduce(Database.Both::new).map(all -> new JenaStore(all, warnings));
  }

  static boolean isFileUrl(String source) {
    return source.regionMatches(true, 0, "file://", 0, "file://".length());
  }

  static Path existing(String source) {
    Path path;
    try {
      path = isFileUrl(source) ? Path.of(URI.create(source)) : Path.of(source);
    } catch (IllegalArgumentException failure) {
      throw QuboidException.invalid(
          "The source " + source + " is no path: " + failure.getMessage() + ".");
    }
    if (source.isBlank()) {
      throw QuboidException.invalid("The path of a source is empty.");
    }
    if (!Files.exists(path)) {
      throw QuboidException.invalid("The source " + source + " does not exist." + neighbour(path));
    }
    return path;
  }

  private static String neighbour(Path missing) {
    try (Stream<Path> siblings = Files.list(missing.resolveSibling("."))) {
      return Spelling.suggestion(
          String.valueOf(missing.getFileName()),
          siblings.limit(10_000).map(sibling -> String.valueOf(sibling.getFileName())).toList());
    } catch (IOException | UncheckedIOException noFolder) {
      return "";
    }
  }
}
