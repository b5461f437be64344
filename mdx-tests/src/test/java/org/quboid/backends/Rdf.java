package org.quboid.backends;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;

/** Reads RDF for a server to hold. */
final class Rdf {
  private Rdf() {}

  /** Returns each triple in the graphs that the files put it in. */
  static DatasetGraph read(Path files) throws IOException {
    DatasetGraph data = DatasetGraphFactory.createTxnMem();
    try (Stream<Path> found = Files.walk(files)) {
      data.executeWrite(
          () ->
              found
                  .filter(Files::isRegularFile)
                  .forEach(file -> RDFParser.source(file).checking(false).parse(data)));
    }
    return data;
  }
}
