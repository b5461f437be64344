package org.quboid.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.graph.Graph;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecBuilder;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.GraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.quboid.cube.QuboidException;
import org.quboid.store.document.Documents;

/**
 * A TDB2 folder. Jena shares one connection to it within a process, so it stays open, and locked,
 * until the process ends.
 */
record Tdb2Database(DatasetGraph dataset) implements Database {
  static boolean isAt(Path path) {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.anyMatch(
          entry ->
              String.valueOf(entry.getFileName()).matches("Data-\\d+")
                  && Files.exists(entry.resolve("SPO.dat")));
    } catch (IOException failure) {
      throw Documents.unreadable(path, failure);
    }
  }

  static Tdb2Database open(Path path) {
    try {
      return new Tdb2Database(DatabaseMgr.connectDatasetGraph(Location.create(path)));
    } catch (JenaException | AtlasException failure) {
      throw QuboidException.store(
          "The TDB2 database "
              + path
              + " cannot be opened. It must be writable, for its lock, and no other process may have it open: "
              + failure.getMessage(),
          failure);
    }
  }

  @Override
  public void read(Consumer<Graph> reader) {
    dataset.executeRead(() -> reader.accept(union(TDBInternal.getDatasetGraphTDB(dataset))));
  }

  /**
   * Jena joins on a graph of its own by node numbers, so that is handed on wherever it is enough.
   */
  private static Graph union(DatasetGraphTDB storage) {
    if (storage.getQuadTable().isEmpty()) {
      return storage.getDefaultGraph();
    }
    return storage.getTripleTable().isEmpty()
        ? storage.getUnionGraph()
        : new UnionGraph(storage.getDefaultGraph(), storage.getUnionGraph());
  }

  @Override
  public QueryExecBuilder query(Graph union) {
    // TDB2 can put the union of the named graphs in place of the default graph, but not add it.
    return union instanceof GraphTDB stored
        ? QueryExec.dataset(TDBInternal.getDatasetGraphTDB(dataset))
            .set(TDB2.symUnionDefaultGraph, Quad.isUnionGraph(stored.getGraphName()))
        : Database.super.query(union);
  }
}
