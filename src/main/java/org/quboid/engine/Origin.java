package org.quboid.engine;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quboid.columns.Snapshot;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;
import org.quboid.store.Stores;

/**
 * Where a catalog's triples are.
 *
 * @param snapshot if present, the store is its own, and its facts can be asked in SQL
 */
record Origin(Store store, Optional<Snapshot> snapshot) implements AutoCloseable {
  static Origin open(CatalogSettings settings, Progress progress) {
    List<String> all =
        Stream.concat(settings.sources().stream(), settings.overlay().stream()).distinct().toList();
    Optional<String> folder =
        all.stream()
            .filter(source -> new File(source).isDirectory() && Snapshot.isAt(Path.of(source)))
            .findFirst();
    if (folder.isEmpty()) {
      return new Origin(Stores.open(settings, progress), Optional.empty());
    }
    if (all.size() > 1) {
      throw QuboidException.unsupported(
          "The snapshot "
              + folder.get()
              + " must be its catalog's only source. Build a snapshot of all the sources together.");
    }
    Snapshot snapshot = Snapshot.open(Path.of(folder.get()));
    return new Origin(snapshot.store(), Optional.of(snapshot));
  }

  @Override
  public void close() {
    store.close();
    snapshot.ifPresent(Snapshot::close);
  }
}
