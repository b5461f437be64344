package org.quboid.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.sys.JenaSystem;
import org.quboid.config.CatalogSettings;
import org.quboid.config.Urls;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.cube.Warning;
import org.quboid.store.endpoint.EndpointStore;

/** Opens what users name as sources. */
public final class Stores {
  private Stores() {}

  /** Opens the sources of a catalog: one endpoint, or anything that is on disk. */
  public static Store open(CatalogSettings settings, Progress progress) {
    List<String> sources = settings.sources().stream().distinct().toList();
    if (sources.stream().noneMatch(Urls::isUrl)) {
      return open(sources, progress);
    }
    if (sources.size() > 1) {
      throw QuboidException.unsupported(
          "An endpoint cannot be read as one with other sources: "
              + settings.shownSources()
              + ". Load them into the endpoint, or give each a catalog in a configuration file.");
    }
    return EndpointStore.open(sources.get(0), settings.endpoint(), System.getenv());
  }

  /** Opens files, folders of files and TDB2 databases as one store, whole or not at all. */
  public static Store open(List<String> sources, Progress progress) {
    JenaSystem.init();
    Map<Path, RdfFile> files = new LinkedHashMap<>();
    Set<Path> databases = new LinkedHashSet<>();
    for (String source : sources) {
      Path path = existing(source);
      if (Tdb2Database.isAt(path)) {
        databases.add(real(path));
      } else {
        // A file that is read twice would have its blank nodes twice.
        (Files.isDirectory(path) ? filesIn(path) : List.of(RdfFile.named(path)))
            .forEach(file -> files.putIfAbsent(real(file.path()), file));
      }
    }
    List<Warning> warnings = new ArrayList<>();
    List<Database> parts = new ArrayList<>();
    if (!files.isEmpty()) {
      parts.add(new Database.InMemory(read(files.values(), progress, warnings)));
    }
    databases.forEach(path -> parts.add(Tdb2Database.open(path)));
    return new JenaStore(parts.stream().reduce(Database.Both::new).orElseThrow(), warnings);
  }

  /** Returns a store over a graph that nobody changes. */
  public static Store of(Graph graph) {
    return new JenaStore(new Database.InMemory(graph), List.of());
  }

  private static Graph read(Collection<RdfFile> files, Progress progress, List<Warning> warnings) {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    progress.begin("Reading files", files.stream().mapToLong(RdfFile::size).sum());
    try {
      files.forEach(file -> warnings.addAll(file.read(graph::add, progress)));
    } finally {
      progress.end();
    }
    return graph;
  }

  private static Path existing(String source) {
    Path path;
    try {
      path = Path.of(source);
    } catch (InvalidPathException failure) {
      throw QuboidException.invalid(
          "The source " + source + " is no path: " + failure.getReason() + ".");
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

  /** Returns the RDF files in a folder and below it. Hidden ones are left out. */
  private static List<RdfFile> filesIn(Path folder) {
    List<RdfFile> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes unused) {
              return below.equals(folder) || !isHidden(below)
                  ? FileVisitResult.CONTINUE
                  : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes unused) {
              if (!isHidden(file)) {
                RdfFile.recognized(file).ifPresent(files::add);
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException failure) {
      throw RdfFile.unreadable(folder, failure);
    }
    if (files.isEmpty()) {
      throw QuboidException.invalid(
          "The folder "
              + folder
              + " holds no RDF file and is no TDB2 database. "
              + RdfFile.EXTENSIONS);
    }
    files.sort(Comparator.comparing(RdfFile::path));
    return files;
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException failure) {
      throw RdfFile.unreadable(path, failure);
    }
  }
}
