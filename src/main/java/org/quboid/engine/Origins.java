package org.quboid.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.quboid.columns.Snapshot;
import org.quboid.columns.SnapshotCache;
import org.quboid.columns.SqlCluster;
import org.quboid.columns.SqlEngine;
import org.quboid.config.CatalogSettings;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.LocalFiles;
import org.quboid.store.Stores;

/** Chooses between asking the sources themselves and asking a snapshot of them. */
record Origins(CatalogSettings settings, SnapshotCache cache, Progress progress) {
  /** Below this, files are parsed in about the time that DuckDB takes to start. */
  private static final long LARGE = 16 << 20;

  Origin open() {
    EngineSettings choices = settings.engine();
    Optional<Path> given = Snapshot.among(settings);
    if (given.isPresent()) {
      Snapshot snapshot = Snapshot.open(given.get());
      return columns(snapshot, Optional.of(snapshot::isReplaced));
    }
    if (choices.kind() == EngineSettings.Kind.SPARQL) {
      return triples(List.of());
    }
    Optional<LocalFiles> files = LocalFiles.of(settings);
    if (choices.kind() == EngineSettings.Kind.COLUMNS
        || choices.refresh().isPresent()
        || choices.spark().isPresent()) {
      // Nothing would tell when such a copy is too old, so it is never used again.
      return files.isEmpty() && choices.refresh().isEmpty()
          ? columns(Snapshot.temporary(settings, progress), Optional.empty())
          : cached();
    }
    if (!Snapshot.isSupported() || files.map(LocalFiles::bytes).orElse(0L) < LARGE) {
      return triples(List.of());
    }
    try {
      return cached();
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.STORE) {
        throw failure;
      }
      return triples(
          List.of(
              new Warning(
                  "no-snapshot",
                  failure.reason() + " The files are held in memory, where queries are slower.")));
    }
  }

  private Origin triples(List<Warning> warnings) {
    return Origin.Triples.of(Stores.open(settings, progress), warnings);
  }

  private Origin cached() {
    Snapshot snapshot = cache.open(settings, progress);
    return columns(snapshot, Optional.of(() -> !SnapshotCache.isCurrent(snapshot, settings)));
  }

  private Origin columns(Snapshot snapshot, Optional<BooleanSupplier> outdated) {
    try {
      boolean sparql = settings.engine().kind() == EngineSettings.Kind.SPARQL;
      Optional<SqlEngine> cluster =
          settings.engine().spark().filter(unused -> !sparql).map(SqlCluster::at);
      Provenance.Way way =
          sparql
              ? Provenance.Way.SPARQL
              : cluster.isPresent() ? Provenance.Way.SPARK : Provenance.Way.COLUMNS;
      return new Origin.Columns(
          snapshot, cluster, new Provenance(way, Optional.of(snapshot.built()), outdated));
    } catch (RuntimeException | Error failure) {
      snapshot.close();
      throw failure;
    }
  }
}
