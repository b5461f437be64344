package org.quboid.tpch;

import java.nio.file.Path;

/** Where the files of one generated data set lie. */
public record TpchFolder(Path root) {
  public Path rdf() {
    return root.resolve("rdf");
  }

  public Path configuration() {
    return root.resolve("quboid.yaml");
  }

  /** The statements that create a table for each CSV file. */
  public Path tables() {
    return root.resolve("csv").resolve("tables.sql");
  }

  public Path csv(String table) {
    return root.resolve("csv").resolve(table + ".csv");
  }

  Path turtle(String name) {
    return rdf().resolve(name + ".ttl");
  }
}
