package org.quboid.backends;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.sparql.core.Quad;
import org.quboid.stores.Virtuoso;
import org.quboid.testing.Shared;

/** One real Virtuoso for all tests. It holds the data of one at a time. */
public final class HostedVirtuoso implements Hosted {
  /** The graph of the triples that name none. */
  public static final String GRAPH = "http://example.org/default";

  private static Virtuoso shared;

  private Virtuoso server;
  private final Path file;
  private final Set<String> graphs = new TreeSet<>();

  private HostedVirtuoso(Virtuoso server, Path file) {
    this.server = server;
    this.file = file;
  }

  public static HostedVirtuoso load(Path files, Path scratch) throws IOException {
    return load(shared(), files, scratch);
  }

  public static HostedVirtuoso load(Virtuoso server, Path files, Path scratch) throws IOException {
    Path file = scratch.resolve("data.nq");
    HostedVirtuoso hosted = new HostedVirtuoso(server, file);
    List<Quad> quads = Rdf.read(files).stream().map(HostedVirtuoso::loadable).toList();
    quads.forEach(quad -> hosted.graphs.add(quad.getGraph().getURI()));
    try (OutputStream output = Files.newOutputStream(file)) {
      RDFDataMgr.writeQuads(output, quads.iterator());
    }
    server.load(List.of(file), GRAPH);
    return hosted;
  }

  /** Starts a server of its own. Without Virtuoso, the test is skipped, or fails in CI. */
  public static Virtuoso start(Path folder, Map<String, String> settings) throws IOException {
    if (!Virtuoso.installed()) {
      Shared.required(Path.of("virtuoso-t"), "of Debian's virtuoso-opensource-7-bin");
    }
    return Virtuoso.start(folder, settings);
  }

  @Override
  public String source() {
    return server.url();
  }

  /** Runs a SPARQL update. Its SQL client ends a command at each semicolon that ends a line. */
  void update(String request) throws IOException {
    for (String operation : request.split("(?<=\\}) ;\n", -1)) {
      server.sql("SPARQL " + operation.replace('\n', ' ') + ";\n");
    }
  }

  @Override
  public boolean revive() {
    try {
      if (server != shared || !reviveShared()) {
        return false;
      }
      server = shared;
      server.load(List.of(file), GRAPH);
      return true;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() {
    try {
      server.sql(graphs.stream().map("SPARQL CLEAR GRAPH <%s>;\n"::formatted).collect(joining()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Its loader would make 0 of "none"^^xsd:integer, before Quboid could see it. */
  private static Quad loadable(Quad quad) {
    Node object = quad.getObject();
    return Quad.create(
        quad.isDefaultGraph() ? NodeFactory.createURI(GRAPH) : quad.getGraph(),
        quad.getSubject(),
        quad.getPredicate(),
        object.isLiteral() && !object.getLiteral().isWellFormed()
            ? NodeFactory.createLiteralString(object.getLiteralLexicalForm())
            : object);
  }

  /** The server ends with this process, and its folder with the next build. */
  private static synchronized Virtuoso shared() throws IOException {
    if (shared == null) {
      Path folder = Shared.project("mdx-tests/target/virtuoso");
      if (Files.exists(folder)) {
        PathUtils.deleteDirectory(folder);
      }
      shared = start(folder, Map.of("SPARQL.ResultSetMaxRows", "10000"));
    }
    reviveShared();
    return shared;
  }

  /** Virtuoso 7.2.5 crashes now and then, on a query that it answers at other times. */
  private static synchronized boolean reviveShared() throws IOException {
    Optional<String> lastWords = shared.lastWords();
    if (lastWords.isPresent()) {
      System.err.println("Virtuoso has crashed, and is started again:\n" + lastWords.get());
      shared = shared.restart();
    }
    return lastWords.isPresent();
  }
}
