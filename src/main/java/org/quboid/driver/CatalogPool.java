package org.quboid.driver;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quboid.check.Check;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.driver.metadata.LoadedCatalog;
import org.quboid.driver.metadata.SharedCatalog;
import org.quboid.engine.Engine;

/** Loads each catalog once, and keeps it for as long as anyone holds a lease on it. */
final class CatalogPool {
  private final BiFunction<CatalogSettings, Progress, LoadedCatalog> loader;
  private final Map<CatalogSettings, Entry> entries = new HashMap<>();

  CatalogPool() {
    this(CatalogPool::load);
  }

  CatalogPool(BiFunction<CatalogSettings, Progress, LoadedCatalog> loader) {
    this.loader = loader;
  }

  static LoadedCatalog load(CatalogSettings settings, Progress progress) {
    Engine engine = Engine.open(settings, progress);
    return new LoadedCatalog(
        settings.name(),
        engine.cubes(),
        engine::backEnd,
        engine.warnings(),
        context -> Check.of(engine, settings, context),
        engine.provenance(),
        engine::close);
  }

  /** Returns when all the catalogs are ready. A load holds up only those who wait for the same. */
  Lease lease(List<CatalogSettings> wanted, Progress progress) {
    List<Entry> held = new ArrayList<>();
    List<SharedCatalog> catalogs = new ArrayList<>();
    try {
      for (CatalogSettings settings : wanted) {
        Entry entry = hold(key(settings));
        held.add(entry);
        catalogs.add(
            entry.catalog(
                () ->
                    new SharedCatalog(
                        loader.apply(settings, progress),
                        () -> loader.apply(settings, Progress.NONE))));
      }
    } catch (RuntimeException | Error failure) {
      held.forEach(this::release);
      throw failure;
    }
    return new Lease(catalogs, () -> held.forEach(this::release));
  }

  private synchronized Entry hold(CatalogSettings key) {
    Entry entry = entries.computeIfAbsent(key, Entry::new);
    entry.holders++;
    return entry;
  }

  /** Closes under the pool's lock, so that nobody opens the same store meanwhile. */
  private synchronized void release(Entry entry) {
    entry.holders--;
    if (entry.holders == 0) {
      entries.remove(entry.key);
      entry.close();
    }
  }

  private static CatalogSettings key(CatalogSettings settings) {
    return settings.withSources(settings.sources().stream().map(CatalogPool::canonical).toList());
  }

  private static String canonical(String source) {
    try {
      return Path.of(source).toRealPath().toString();
    } catch (IOException | InvalidPathException noFile) {
      // What is wrong with it, if anything, is for the loader to say.
      return source;
    }
  }

  private static final class Entry {
    private final CatalogSettings key;
    private int holders;
    private @Nullable SharedCatalog loaded;

    Entry(CatalogSettings key) {
      this.key = key;
    }

    synchronized SharedCatalog catalog(Supplier<SharedCatalog> load) {
      if (loaded == null) {
        loaded = load.get();
      }
      return loaded;
    }

    synchronized void close() {
      if (loaded != null) {
        loaded.close();
      }
    }
  }
}
