package org.quboid.engine;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.quboid.algebra.BackEnd;
import org.quboid.catalog.CubeMapping;
import org.quboid.columns.Snapshot;
import org.quboid.columns.SqlEngine;
import org.quboid.cube.Warning;
import org.quboid.store.Store;

/** Where a catalog's triples are, and what can be asked about its facts. */
sealed interface Origin extends AutoCloseable {
  Store store();

  Provenance provenance();

  @Override
  void close();

  /**
   * A store that answers SPARQL.
   *
   * @param warnings why there is no snapshot, where one was tried
   */
  record Triples(Store store, Provenance provenance, List<Warning> warnings) implements Origin {
    static Triples of(Store store, List<Warning> warnings) {
      return new Triples(
          store,
          store.isLive()
              ? Provenance.live()
              : new Provenance(Provenance.Way.SPARQL, Optional.of(Instant.now()), Optional.empty()),
          warnings);
    }

    @Override
    public void close() {
      store.close();
    }
  }

  /** A snapshot. Its SQL runs on the cluster, if there is one, and else in this process. */
  record Columns(Snapshot snapshot, Optional<SqlEngine> cluster, Provenance provenance)
      implements Origin {
    @Override
    public Store store() {
      return snapshot.store();
    }

    BackEnd backEnd(CubeMapping mapping) {
      return cluster
          .map(engine -> snapshot.backEnd(mapping, engine))
          .orElseGet(() -> snapshot.backEnd(mapping));
    }

    @Override
    public void close() {
      try (snapshot) {
        cluster.ifPresent(SqlEngine::close);
      }
    }
  }
}
