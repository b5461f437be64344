package org.quboid.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes the sample cube. Its shape is the running example of Etcheverry and Vaisman, "Efficient
 * Analytical Queries on Semantic Web Data Cubes".
 */
public final class SampleCube {
  private static final String HEADER =
      """
      # Quboid's sample cube. Every value is MADE UP: these are not statistics.
      # Written by `mdx-tests/run generate sample conf/sample`.

      @prefix qb: <http://purl.org/linked-data/cube#> .
      @prefix qb4o: <http://purl.org/qb4olap/cubes#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      @prefix : <http://example.org/asylum/> .
      @prefix l: <http://example.org/asylum/level/> .
      @prefix c: <http://example.org/asylum/citizenship/> .
      @prefix d: <http://example.org/asylum/destination/> .
      @prefix m: <http://example.org/asylum/member/> .
      @prefix o: <http://example.org/asylum/observation/> .

      """;

  private SampleCube() {}

  public static void write(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("schema.ttl"), HEADER + Schema.turtle());
    Files.writeString(folder.resolve("members.ttl"), HEADER + Members.turtle());
    Files.writeString(folder.resolve("observations.ttl"), HEADER + Observations.turtle());
  }
}
