package org.quboid.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.quboid.ssb.SsbStores;
import org.quboid.stores.Tdb2;
import org.quboid.stores.Virtuoso;

/** The triple stores into which TPC-H is loaded. */
public enum TpchStore {
  VIRTUOSO("Virtuoso"),
  TDB2("TDB2");

  private static final String GRAPH = "http://example.org/tpch/graph";

  /** A line item has about twice the triples of a line of the Star Schema Benchmark. */
  private static final int SIZE_AGAINST_SSB = 2;

  private final String title;

  TpchStore(String title) {
    this.title = title;
  }

  Target load(List<Path> files, Path folder, double scale) throws IOException {
    if (this == TDB2) {
      Tdb2.load(folder, Map.of(GRAPH, files));
      return new Target.OwnTdb2(folder);
    }
    Virtuoso server = Virtuoso.start(folder, SsbStores.settings(scale * SIZE_AGAINST_SSB));
    try {
      server.load(files, GRAPH);
      server.checkpoint();
    } catch (IOException failure) {
      server.close();
      throw failure;
    }
    return new Target.OwnVirtuoso(server);
  }

  /** Counts what {@link #load} has put into a store. */
  static long triples(Target target) throws IOException {
    if (target instanceof Target.OwnVirtuoso own) {
      return Long.parseLong(
          own.server().sql("SPARQL SELECT COUNT(*) FROM <" + GRAPH + "> { ?s ?p ?o };").strip());
    }
    return Tdb2.size(Path.of(target.source()), GRAPH);
  }

  @Override
  public String toString() {
    return title;
  }
}
