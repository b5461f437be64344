package org.quboid.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.quboid.config.CatalogSettings;
import org.quboid.config.CubeSettings;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Progress;
import org.quboid.engine.Engine;
import org.quboid.store.Stores;

/** Opens engines for tests. */
public final class Cubes {
  /** Declared before any Turtle that {@code open} is given. */
  public static final String PREFIXES =
      """
      @prefix qb: <http://purl.org/linked-data/cube#> .
      @prefix qb4o: <http://purl.org/qb4olap/cubes#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      @prefix : <http://example.org/> .
      """;

  private Cubes() {}

  public static Engine open(String turtle, CubeSettings... settings) {
    Graph graph = RDFParser.fromString(PREFIXES + turtle, Lang.TURTLE).checking(false).toGraph();
    return Engine.over(
        Stores.of(graph),
        uncached(new CatalogSettings("Test", List.of("the test's Turtle"), List.of(settings))),
        Progress.NONE);
  }

  public static Engine open(Path... sources) {
    return Engine.open(
        uncached(CatalogSettings.of(Stream.of(sources).map(Path::toString).toList())),
        Progress.NONE);
  }

  /** Opens files on one engine, whatever their size. */
  public static Engine open(EngineSettings.Kind kind, Path... sources) {
    return open(kind, CatalogSettings.of(Stream.of(sources).map(Path::toString).toList()));
  }

  public static Engine open(EngineSettings.Kind kind, CatalogSettings settings) {
    return Engine.open(
        settings.withEngine(new EngineSettings(kind, false, Optional.empty(), Optional.empty())),
        Progress.NONE);
  }

  /** Returns settings with which every question reaches the store. */
  public static CatalogSettings uncached(CatalogSettings settings) {
    EngineSettings engine = settings.engine();
    return settings.withEngine(
        new EngineSettings(engine.kind(), false, engine.refresh(), engine.spark()));
  }
}
