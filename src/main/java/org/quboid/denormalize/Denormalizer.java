package org.quboid.denormalize;

import static org.quboid.denormalize.Addition.OBJECT;
import static org.quboid.denormalize.Addition.SUBJECT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.QueryContext;
import org.quboid.catalog.Catalog;
import org.quboid.catalog.Denormalization;
import org.quboid.columns.Snapshot;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.store.LocalFiles;
import org.quboid.store.Store;
import org.quboid.store.Stores;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Gives the cubes of a catalog a denormalized pattern. It only ever reads the sources. */
public record Denormalizer(CatalogSettings settings, Denormalization pattern, Progress progress) {
  /** Files of this size are staged on disk, and not held in memory. */
  private static final long LARGE = 16 << 20;

  private static final Var PROPERTY = Var.alloc("property");

  /** A store, and the way to ask it for more rows than memory holds. */
  private record Source(Store store, BiConsumer<Select, Consumer<Binding>> stream) {}

  /**
   * Writes the sources' triples and the pattern's into a file. What the sources have of the same
   * pattern is replaced.
   *
   * @return what the user should know of the result
   */
  public List<String> write(Path file) {
    OutputFile output = new OutputFile(file, settings.sourcesAndOverlay());
    Function<Source, List<String>> writing =
        source -> {
          Store store = source.store();
          Extension extension = extension(store);
          output.write(triples -> fill(source, extension, triples));
          return Stream.concat(
                  store.warnings().stream().map(warning -> warning.message()),
                  extension.notes().stream())
              .toList();
        };
    boolean large = LocalFiles.of(settings).map(LocalFiles::bytes).orElse(0L) >= LARGE;
    if (large && Snapshot.isSupported() && Snapshot.among(settings).isEmpty()) {
      return onCopy(writing);
    }
    // A live store could change between two queries, and its blank nodes with each reply.
    return onSources(source -> source.store().isLive() ? onCopy(writing) : writing.apply(source));
  }

  /** Returns a SPARQL update with which a store adds the pattern to itself. */
  public String update(Optional<String> graph) {
    UpdateWriter writer = new UpdateWriter(graph);
    return onSources(source -> writer.write(extension(source.store())));
  }

  private Extension extension(Store store) {
    return new Extension(store, Catalog.read(store, settings, progress), pattern);
  }

  private <T> T onSources(Function<Source, T> use) {
    Optional<Path> folder = Snapshot.among(settings);
    if (folder.isPresent()) {
      try (Snapshot snapshot = Snapshot.open(folder.get())) {
        return use.apply(new Source(snapshot.store(), snapshot::stream));
      }
    }
    try (Store store = Stores.open(settings, progress)) {
      return use.apply(
          new Source(store, (query, rows) -> store.select(query, QueryContext.unlimited(), rows)));
    }
  }

  private <T> T onCopy(Function<Source, T> use) {
    try (Snapshot snapshot = Snapshot.temporary(settings, progress)) {
      return use.apply(new Source(snapshot.store(), snapshot::stream));
    }
  }

  private void fill(Source source, Extension extension, Consumer<Triple> output) {
    Consumer<Triple> counted = output.andThen(unused -> progress.advance(1));
    progress.begin("Writing triples", -1);
    try {
      extension.ontology().forEach(counted);
      source.stream()
          .accept(
              Select.of(
                  List.of(new Clause.Match(SUBJECT, PROPERTY, OBJECT)), SUBJECT, PROPERTY, OBJECT),
              row -> {
                if (!pattern.owns(row.get(SUBJECT)) && !pattern.owns(row.get(PROPERTY))) {
                  counted.accept(
                      Triple.create(row.get(SUBJECT), row.get(PROPERTY), row.get(OBJECT)));
                }
              });
      for (Addition addition : extension.additions()) {
        source.stream()
            .accept(
                addition.query(),
                row ->
                    counted.accept(
                        Triple.create(row.get(SUBJECT), addition.property(), row.get(OBJECT))));
      }
    } finally {
      progress.end();
    }
  }
}
