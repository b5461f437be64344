package org.quboid.engine;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.Catalog;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.Enrichments;
import org.quboid.catalog.Synonyms;
import org.quboid.columns.SnapshotCache;
import org.quboid.config.CatalogSettings;
import org.quboid.config.EngineSettings;
import org.quboid.config.Optimizer;
import org.quboid.cube.Cube;
import org.quboid.cube.Progress;
import org.quboid.cube.Warning;
import org.quboid.engine.across.VirtualCube;
import org.quboid.engine.cache.CuboidCache;
import org.quboid.engine.federation.EnrichedCube;
import org.quboid.sparql.SparqlBackEnd;
import org.quboid.store.Store;

/** One catalog, open for questions. Any number of threads may ask at once. */
public final class Engine implements BackEnd, AutoCloseable {
  private final Origin origin;
  private final Store store;
  private final EngineSettings choices;
  private final Catalog catalog;
  private final List<VirtualCube> virtualCubes;
  private final Map<Cube, EnrichedCube> enrichedCubes = new HashMap<>();
  private final long readAt = System.nanoTime();
  private final CuboidCache cache;
  private final BackEnd usual;

  private record ByCube(Map<Cube, BackEnd> backEnds) implements BackEnd {
    @Override
    public Cuboid answer(Subcube subcube, QueryContext context) {
      context.check();
      long start = System.nanoTime();
      Cuboid cuboid = requireNonNull(backEnds.get(subcube.cube())).answer(subcube, context);
      if (context.isThorough()) {
        context.trace(
            "Time",
            () ->
                String.format(
                    Locale.ROOT,
                    "%.1f ms, cells: %d",
                    (System.nanoTime() - start) / 1e6,
                    cuboid.rows().size()));
      }
      return cuboid;
    }

    @Override
    public List<Observation> list(Listing listing, QueryContext context) {
      context.check();
      return requireNonNull(backEnds.get(listing.cube())).list(listing, context);
    }
  }

  private Engine(Origin origin, Catalog catalog, CatalogSettings settings) {
    this.origin = origin;
    this.store = origin.store();
    this.choices = settings.engine();
    this.catalog = catalog;
    this.virtualCubes = VirtualCube.of(settings, storedCubes().toList(), new Synonyms(store)::of);
    Enrichments.of(settings, storedCubes().toList(), store)
        .forEach((cube, added) -> enrichedCubes.put(cube, new EnrichedCube(cube, added)));
    this.cache =
        new CuboidCache(
            provenance().way() == Provenance.Way.COLUMNS
                ? CuboidCache.Behind.COLUMNS
                : store.isLive() ? CuboidCache.Behind.ENDPOINT : CuboidCache.Behind.FIXED_STORE);
    this.usual = backEnd(Optimizer.DEFAULT);
  }

  /** Opens the sources and reads their cubes. */
  public static Engine open(CatalogSettings settings, Progress progress) {
    return over(new Origins(settings, SnapshotCache.usual(), progress).open(), settings, progress);
  }

  /** Reads the cubes of a store, which is the engine's to close from now on. */
  public static Engine over(Store store, CatalogSettings settings, Progress progress) {
    return over(Origin.Triples.of(store, List.of()), settings, progress);
  }

  private static Engine over(Origin origin, CatalogSettings settings, Progress progress) {
    try {
      return new Engine(origin, Catalog.read(origin.store(), settings, progress), settings);
    } catch (RuntimeException failure) {
      origin.close();
      throw failure;
    }
  }

  /** Returns the cubes by name, with what remote endpoints add to them. */
  public List<Cube> cubes() {
    return localCubes().stream()
        .map(cube -> enrichedCubes.containsKey(cube) ? enrichedCubes.get(cube).cube() : cube)
        .toList();
  }

  /** Returns the cubes by name, as the sources alone have them. */
  public List<Cube> localCubes() {
    return Stream.concat(storedCubes(), virtualCubes.stream().map(VirtualCube::cube))
        .sorted(Comparator.comparing(Cube::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private Stream<Cube> storedCubes() {
    return catalog.cubes().stream().map(CubeMapping::cube);
  }

  public Catalog catalog() {
    return catalog;
  }

  public Store store() {
    return store;
  }

  /** Returns the warnings that concern no one cube. */
  public List<Warning> warnings() {
    return origin instanceof Origin.Triples triples
        ? Stream.concat(triples.warnings().stream(), catalog.warnings().stream()).toList()
        : catalog.warnings();
  }

  public Provenance provenance() {
    return origin.provenance();
  }

  /** Returns a back end for all the cubes, whose SPARQL goes through these passes. */
  public BackEnd backEnd(Optimizer optimizer) {
    Map<Cube, BackEnd> backEnds = new HashMap<>();
    for (CubeMapping mapping : catalog.cubes()) {
      BackEnd flat = flat(mapping, optimizer);
      backEnds.put(
          mapping.cube(), new Layers(new MemberCountTests(Folding.over(flat, mapping), mapping)));
    }
    BackEnd stored = new ByCube(Map.copyOf(backEnds));
    virtualCubes.forEach(virtual -> backEnds.put(virtual.cube(), new Layers(virtual.over(stored))));
    enrichedCubes
        .values()
        .forEach(enriched -> backEnds.put(enriched.cube(), new Layers(enriched.over(stored))));
    return new ByCube(backEnds);
  }

  private BackEnd flat(CubeMapping mapping, Optimizer optimizer) {
    // Who names the passes wants to see them run.
    UnaryOperator<BackEnd> cached =
        choices.caches() && optimizer.equals(Optimizer.DEFAULT)
            ? cache::over
            : UnaryOperator.identity();
    if (usesColumns() && origin instanceof Origin.Columns columns) {
      return cached.apply(columns.backEnd(mapping));
    }
    BackEnd lean = sparql(mapping, optimizer);
    return store.isLive()
        ? new SafeFallback(
            cached.apply(new Recount(mapping, lean)),
            sparql(mapping.withoutProofs(), Optimizer.DEFAULT),
            readAt)
        : cached.apply(lean);
  }

  private boolean usesColumns() {
    return provenance().way() != Provenance.Way.SPARQL;
  }

  private BackEnd sparql(CubeMapping mapping, Optimizer optimizer) {
    return new ShortLists(
        new SparqlBackEnd(store, mapping, optimizer),
        mapping,
        store.dialect().longestList(),
        optimizer.strategies().contains(Optimizer.Strategy.RESOLVE));
  }

  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    return usual.answer(subcube, context);
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    return usual.list(listing, context);
  }

  @Override
  public void close() {
    origin.close();
  }
}
