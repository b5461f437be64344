package org.quboid.columns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.quboid.algebra.BackEnd;
import org.quboid.catalog.CubeMapping;
import org.quboid.cube.Lazy;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;

/** One version of a snapshot folder, open for questions. Any number of threads may ask at once. */
public final class Snapshot implements AutoCloseable {
  private final Path folder;
  private final Manifest manifest;
  private final Path scratch;
  private final DuckDb database;
  private final Tables tables;
  private final Store store;
  private final Map<CubeMapping, Lazy<FactTables>> facts =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private Snapshot(Path folder, Manifest manifest) throws IOException {
    this.folder = folder;
    this.manifest = manifest;
    List<Path> files = manifest.verified(folder);
    Answers answers = Answers.read(folder.resolve(manifest.data()));
    // A snapshot is only ever read, so what another configuration needs is written elsewhere.
    this.scratch = Files.createTempDirectory("quboid-columns");
    this.database = new DuckDb(scratch.resolve("spill"));
    this.tables = new Tables(database, files, () -> scratch);
    this.store = new TripleStore(tables, answers, manifest.warnings(), this::explained);
  }

  /** Whether a folder holds a snapshot, or what is left of one. */
  public static boolean isAt(Path folder) {
    String[] names = folder.toFile().list();
    return names != null
        && Stream.of(names)
            .anyMatch(name -> name.equals(SnapshotFolder.LOCK) || name.matches(Manifest.DATA));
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
  }

  public static Snapshot open(Path folder) {
    requireDuckDb();
    Manifest manifest = Manifest.read(folder);
    try {
      return new Snapshot(folder.toAbsolutePath(), manifest);
    } catch (IOException | QuboidException failure) {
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

  /** Returns when its sources were read. */
  public Instant built() {
    return manifest.built();
  }

  /** Returns its triples, from which the catalog is read as from any others. */
  public Store store() {
    return store;
  }

  /** Returns a back end for a cube of its {@link #store}, on the embedded DuckDB. */
  public BackEnd backEnd(CubeMapping mapping) {
    return backEnd(mapping, database);
  }

  /** Returns a back end that runs its SQL on an engine that can read the snapshot's files. */
  public BackEnd backEnd(CubeMapping mapping, SqlEngine engine) {
    Lazy<FactTables> own =
        facts.computeIfAbsent(mapping, unused -> new Lazy<>(() -> FactTables.of(mapping, tables)));
    return new ColumnBackEnd(
        mapping,
        new Lazy<>(
            () -> {
              for (String table : own.get().names()) {
                if (engine.equals(database)) {
                  tables.use(table);
                } else {
                  engine.define(table, tables.files(table));
                }
              }
              return own.get();
            }),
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

  /** The files of a replaced snapshot are gone, and the catalog must then be read again. */
  private QuboidException explained(QuboidException failure) {
    return failure.kind() == QuboidException.Kind.STORE && isReplaced()
        ? new QuboidException(
            QuboidException.Kind.CHANGED,
            "The snapshot " + folder + " has been replaced since the catalog was read.",
            null,
            failure)
        : failure;
  }

  @Override
  public void close() {
    database.close();
    FileUtils.deleteQuietly(scratch.toFile());
  }
}
