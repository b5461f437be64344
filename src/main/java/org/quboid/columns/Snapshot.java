package org.quboid.columns;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.QueryContext;
import org.quboid.catalog.CubeMapping;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Lazy;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;
import org.quboid.store.syntax.Select;

/** One version of a snapshot folder, open for questions. Any number of threads may ask at once. */
public final class Snapshot implements AutoCloseable {
  private final Path folder;
  private final Manifest manifest;
  private final Path scratch;
  private final DuckDb database;
  private final Tables tables;
  private final HeldTables held;
  private final TripleStore store;
  private final Map<CubeMapping, Lazy<FactTables>> facts =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private Snapshot(Path folder, Manifest manifest, Path scratch) throws IOException {
    this.folder = folder;
    this.manifest = manifest;
    List<Path> files = manifest.verified(folder);
    Answers answers = Answers.read(folder.resolve(manifest.data()));
    this.scratch = scratch;
    this.database = new DuckDb(scratch.resolve("spill"));
    this.tables = new Tables(database, files, () -> scratch);
    this.held = new HeldTables(tables);
    this.store = new TripleStore(tables, answers, manifest.warnings(), this::explained);
  }

  /** Whether a folder holds a snapshot, or what is left of one. */
  public static boolean isAt(Path folder) {
    String[] data = folder.toFile().list((unused, name) -> name.matches(Manifest.DATA));
    // A build deletes what it takes for old data, so a folder's name alone is not enough.
    return Files.exists(folder.resolve(SnapshotFolder.LOCK))
        || (data != null && data.length > 0 && Files.exists(folder.resolve(Manifest.FILE)));
  }

  /** Returns the source of a catalog that is a snapshot, if one is. */
  public static Optional<Path> among(CatalogSettings settings) {
    List<String> all = settings.sourcesAndOverlay();
    Optional<Path> folder =
        all.stream()
            .filter(source -> new File(source).isDirectory())
            .map(Path::of)
            .filter(Snapshot::isAt)
            .findFirst();
    if (folder.isPresent() && all.size() > 1) {
      throw QuboidException.unsupported(
          "The snapshot "
              + folder.get()
              + " must be its catalog's only source. Build a snapshot of all the sources together.");
    }
    return folder;
  }

  /** Builds and opens a snapshot that is deleted when it is closed. */
  public static Snapshot temporary(CatalogSettings settings, Progress progress) {
    Path scratch = newScratch();
    try {
      Path folder = scratch.resolve("snapshot");
      SnapshotWriter.write(settings, folder, progress);
      return new Snapshot(folder, Manifest.read(folder), scratch);
    } catch (IOException failure) {
      FileUtils.deleteQuietly(scratch.toFile());
      throw SnapshotWriter.failed(scratch, failure);
    } catch (RuntimeException failure) {
      FileUtils.deleteQuietly(scratch.toFile());
      throw failure;
    }
  }

  /** A snapshot is only ever read, so what another configuration needs is written elsewhere. */
  private static Path newScratch() {
    try {
      return Files.createTempDirectory("quboid-columns");
    } catch (IOException failure) {
      throw QuboidException.store(
          "No temporary folder can be made: " + failure.getMessage() + ".", failure);
    }
  }

  /** Whether DuckDB, which snapshots need, is on the class path. */
  public static boolean isSupported() {
    return Snapshot.class.getResource("/org/duckdb/DuckDBDriver.class") != null;
  }

  static void requireDuckDb() {
    if (!isSupported()) {
      throw QuboidException.unsupported(
          "Snapshots need DuckDB. Put org.duckdb:duckdb_jdbc on the class path.");
    }
    try {
      Class.forName("org.duckdb.DuckDBNative");
    } catch (ClassNotFoundException | LinkageError failure) {
      throw QuboidException.store(
          "DuckDB cannot start. It needs a system that it was built for, and a temporary folder that has room for its library and lets it run.",
          failure);
    }
  }

  public static Snapshot open(Path folder) {
    requireDuckDb();
    Manifest manifest = Manifest.read(folder);
    Path scratch = newScratch();
    try {
      return new Snapshot(folder.toAbsolutePath(), manifest, scratch);
    } catch (IOException | QuboidException failure) {
      FileUtils.deleteQuietly(scratch.toFile());
      if (!Manifest.read(folder).data().equals(manifest.data())) {
        return open(folder);
      }
      throw failure instanceof QuboidException known
          ? known
          : QuboidException.store(
              "The snapshot " + folder + " cannot be opened: " + failure.getMessage() + ".",
              failure);
    }
  }

  Path folder() {
    return folder;
  }

  Manifest manifest() {
    return manifest;
  }

  /** Returns when its sources were read. */
  public Instant built() {
    return manifest.built();
  }

  /** Returns its triples, from which the catalog is read as from any others. */
  public Store store() {
    return store;
  }

  /** Hands over the rows of a query to its {@link #store}, and never holds many of them. */
  public void stream(Select query, Consumer<Binding> rows) {
    store.stream(query, QueryContext.unlimited(), rows);
  }

  /** Returns a back end for a cube of its {@link #store}, on the embedded DuckDB. */
  public BackEnd backEnd(CubeMapping mapping) {
    return backEnd(mapping, database);
  }

  /** Returns a back end that runs its SQL on an engine that can read the snapshot's files. */
  public BackEnd backEnd(CubeMapping mapping, SqlEngine engine) {
    Lazy<FactTables> own =
        facts.computeIfAbsent(mapping, unused -> new Lazy<>(() -> FactTables.of(mapping, tables)));
    boolean embedded = engine.equals(database);
    Lazy<FactTables> defined =
        new Lazy<>(
            () -> {
              for (String table : own.get().names()) {
                if (embedded) {
                  tables.use(table);
                } else {
                  engine.define(table, tables.files(table));
                }
              }
              return own.get();
            });
    return new ColumnBackEnd(
        mapping,
        () -> {
          FactTables asked = defined.get();
          if (embedded) {
            held.noteQuery(asked.naming().facts());
          }
          return asked;
        },
        engine,
        this::explained);
  }

  /** Whether another snapshot has taken its place. */
  public boolean isReplaced() {
    try {
      return !Manifest.read(folder).data().equals(manifest.data());
    } catch (QuboidException unreadable) {
      return false;
    }
  }

  /**
   * The files of a replaced or deleted snapshot are gone, and the catalog must then be read again.
   */
  private QuboidException explained(QuboidException failure) {
    return failure.kind() == QuboidException.Kind.STORE
            && (isReplaced() || !Files.exists(folder.resolve(manifest.data())))
        ? new QuboidException(
            QuboidException.Kind.CHANGED,
            "The snapshot " + folder + " has been replaced or deleted since the catalog was read.",
            null,
            failure)
        : failure;
  }

  @Override
  public void close() {
    held.close();
    database.close();
    FileUtils.deleteQuietly(scratch.toFile());
  }
}
