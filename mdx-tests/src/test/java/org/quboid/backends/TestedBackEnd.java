package org.quboid.backends;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * One way of answering questions. Each must give the same answers as every other.
 *
 * @param seeds how many random stores it gets in an ordinary build; fewer if loading is slow
 */
public record TestedBackEnd(String name, int seeds, Host host) {
  /** The property test and the script tests run on each of these. */
  private static final List<TestedBackEnd> ALL =
      List.of(
          new TestedBackEnd("files", 200, (files, scratch) -> files::toString),
          new TestedBackEnd("columns", 20, (files, scratch) -> new HostedColumns(files.toString())),
          new TestedBackEnd("tdb2", 20, HostedTdb2::load),
          new TestedBackEnd("fuseki", 10, (files, scratch) -> HostedFuseki.load(files)),
          new TestedBackEnd("virtuoso", 20, HostedVirtuoso::load));

  /** Puts RDF where a back end reads it. */
  public interface Host {
    /**
     * Loads the RDF of one catalog.
     *
     * @param files an RDF file, or a folder of nothing else
     * @param scratch an empty folder, which outlives the result
     */
    Hosted load(Path files, Path scratch) throws IOException;
  }

  /** Returns all back ends, or the one that the property {@code quboid.backend} names. */
  public static List<TestedBackEnd> chosen() {
    String wanted = System.getProperty("quboid.backend");
    List<TestedBackEnd> chosen =
        ALL.stream().filter(backEnd -> wanted == null || backEnd.name().equals(wanted)).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("quboid.backend is " + wanted + ", and none of " + ALL);
    }
    return chosen;
  }

  @Override
  public String toString() {
    return name;
  }
}
