package org.quboid.columns;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import org.quboid.catalog.Catalog;
import org.quboid.catalog.CubeMapping;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.LocalFiles;
import org.quboid.store.Stores;

/** Builds snapshots. */
public final class SnapshotWriter {
  private SnapshotWriter() {}

  /**
   * Writes a snapshot of a catalog's sources into a folder, in the place of any that is there. It
   * serves every configuration, and opens soonest with this one.
   */
  public static void write(CatalogSettings settings, Path folder, Progress progress) {
    Snapshot.requireDuckDb();
    Snapshot.among(settings)
        .ifPresent(
            source -> {
              throw QuboidException.invalid(
                  source + " is a snapshot already. To have another, copy the folder.");
            });
    try {
      replace(settings, folder, progress);
    } catch (IOException failure) {
      throw failed(folder, failure);
    }
  }

  static void replace(CatalogSettings settings, Path folder, Progress progress) throws IOException {
    try (SnapshotFolder target = new SnapshotFolder(folder.toAbsolutePath())) {
      // Taken first, so that a file which changes while it is read counts as changed.
      String fingerprint = LocalFiles.of(settings).map(LocalFiles::fingerprint).orElse("");
      target.commit(fingerprint, fill(settings, target.data(), progress));
    }
  }

  static QuboidException failed(Path folder, IOException failure) {
    String cause =
        failure instanceof AccessDeniedException
            ? "permission is denied for " + failure.getMessage()
            : failure.getMessage();
    return QuboidException.store(
        "The snapshot cannot be written into " + folder + ": " + cause + ".", failure);
  }

  private static List<Warning> fill(CatalogSettings settings, Path data, Progress progress)
      throws IOException {
    try (DuckDb database = new DuckDb(data.resolve("spill"))) {
      List<Warning> warnings =
          Staging.fill(database, triples -> Stores.stream(settings, progress, triples));
      Tables tables = new Tables(database, List.of(), () -> data);
      TripleFiles.write(tables, progress);
      Answers answers = Answers.recording();
      List<CubeMapping> cubes =
          Catalog.read(
                  new TripleStore(tables, answers, warnings, failure -> failure),
                  settings,
                  progress)
              .cubes();
      progress.begin("Writing facts", cubes.size());
      try {
        for (CubeMapping cube : cubes) {
          FactTables.of(cube, tables);
          progress.advance(1);
        }
      } finally {
        progress.end();
      }
      answers.write(data);
      return warnings;
    }
  }
}
