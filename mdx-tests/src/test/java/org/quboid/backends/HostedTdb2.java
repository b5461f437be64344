package org.quboid.backends;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;

/** A TDB2 database that Jena loaded, with each triple in the graphs that the files put it in. */
record HostedTdb2(String source, DatasetGraph database) implements Hosted {
  static Hosted load(Path files, Path scratch) throws IOException {
    DatasetGraph database = DatabaseMgr.connectDatasetGraph(scratch.toString());
    try (Stream<Path> found = Files.walk(files)) {
      database.executeWrite(
          () ->
              found
                  .filter(Files::isRegularFile)
                  .forEach(file -> RDFDataMgr.read(database, file.toUri().toString())));
    }
    return new HostedTdb2(scratch.toString(), database);
  }

  /** Jena would keep the files open until the process ends. */
  @Override
  public void close() {
    TDBInternal.expel(database);
  }
}
