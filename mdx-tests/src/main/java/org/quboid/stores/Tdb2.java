package org.quboid.stores;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.loader.DataLoader;
import org.apache.jena.tdb2.loader.LoaderFactory;
import org.apache.jena.tdb2.sys.TDBInternal;

/** Makes TDB2 databases with Jena's bulk loader. */
public final class Tdb2 {
  private Tdb2() {}

  /** Loads files of triples into the graphs that they are listed under. */
  public static void load(Path folder, Map<String, List<Path>> graphs) {
    DatasetGraph database = DatabaseMgr.connectDatasetGraph(folder.toString());
    try {
      DataLoader loader = LoaderFactory.phasedLoader(database, (format, arguments) -> {});
      loader.startBulk();
      try {
        graphs.forEach((graph, files) -> files.forEach(file -> read(file, graph, loader)));
      } catch (RuntimeException failure) {
        loader.finishException(failure);
        throw failure;
      }
      loader.finishBulk();
    } finally {
      TDBInternal.expel(database);
    }
  }

  /** Counts the triples of a graph, in a database that nothing has open. */
  public static long size(Path folder, String graph) {
    DatasetGraph database = DatabaseMgr.connectDatasetGraph(folder.toString());
    try {
      return database.calculateRead(() -> database.getGraph(NodeFactory.createURI(graph)).size());
    } finally {
      TDBInternal.expel(database);
    }
  }

  private static void read(Path file, String graph, DataLoader loader) {
    RDFParser.source(file)
        .checking(false)
        .parse(StreamRDFLib.extendTriplesToQuads(NodeFactory.createURI(graph), loader.stream()));
  }
}
