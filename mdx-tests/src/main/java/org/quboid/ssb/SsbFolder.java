package org.quboid.ssb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where the files of one generated data set lie. */
public record SsbFolder(Path root) {
  /** The graph of the schema and the members, in a store. */
  public static final String SCHEMA_GRAPH = "http://example.org/ssb/schema";

  /** The graph of the observations, in a store. */
  public static final String INSTANCE_GRAPH = "http://example.org/ssb/instances";

  /** So many that as many loaders can work side by side. */
  private static final int OBSERVATION_FILES = 8;

  public Path rdf() {
    return root.resolve("rdf");
  }

  public Path csv(String table) {
    return root.resolve("csv").resolve(table + ".csv");
  }

  public Path configuration() {
    return root.resolve("quboid.yaml");
  }

  public Path snapshot() {
    return root.resolve("snapshot");
  }

  Path schema() {
    return rdf().resolve("schema.ttl");
  }

  Path members() {
    return rdf().resolve("members.ttl");
  }

  List<Path> observations() {
    return IntStream.rangeClosed(1, OBSERVATION_FILES)
        .mapToObj(number -> rdf().resolve("observations-" + number + ".ttl"))
        .toList();
  }

  /** Written last, so that it also shows that the data is whole. */
  Path scaleFile() {
    return root.resolve("scale.txt");
  }

  /** Returns the scale of the data, or nothing if the folder has no whole data set. */
  public Optional<Double> scale() throws IOException {
    if (!Files.exists(scaleFile())) {
      return Optional.empty();
    }
    try {
      return Optional.of(Double.valueOf(Files.readString(scaleFile())));
    } catch (NumberFormatException failure) {
      throw new IOException(scaleFile() + " holds no number.", failure);
    }
  }

  /** Returns the RDF files under the graph that each belongs in. */
  public Map<String, List<Path>> graphs() {
    Map<String, List<Path>> graphs = new LinkedHashMap<>();
    graphs.put(SCHEMA_GRAPH, List.of(schema(), members()));
    graphs.put(INSTANCE_GRAPH, observations());
    return graphs;
  }
}
