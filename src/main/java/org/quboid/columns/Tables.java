package org.quboid.columns;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;

/** The Parquet files of a snapshot, by the tables that they make. */
final class Tables {
  static final String TRIPLES = "triples";

  /** The objects and properties of the triples. */
  static final String TERMS = "terms";

  /** Their subjects, which are far more, and seldom needed. */
  static final String SUBJECTS = "subjects";

  private static final String EXTENSION = ".parquet";

  private final DuckDb database;
  private final Supplier<Path> additions;
  private final Map<String, List<Path>> files = new ConcurrentHashMap<>();
  private final Map<String, Integer> versions = new ConcurrentHashMap<>();
  private final Set<String> defined = ConcurrentHashMap.newKeySet();

  /**
   * {@code additions} gives the folder for new tables. A table's parts are named {@code table-N}.
   */
  Tables(DuckDb database, List<Path> existing, Supplier<Path> additions) {
    this.database = database;
    this.additions = additions;
    existing.stream().filter(file -> file.toString().endsWith(EXTENSION)).forEach(this::note);
  }

  DuckDb database() {
    return database;
  }

  boolean has(String table) {
    return files.containsKey(table);
  }

  List<Path> files(String table) {
    return List.copyOf(requireNonNull(files.get(table)));
  }

  /** Returns the name of a table that it has, which DuckDB knows from now on. */
  synchronized String use(String table) {
    if (!defined.contains(table)) {
      database.define(table, files(table));
      defined.add(table);
    }
    return table;
  }

  /** Returns a number that changes whenever the table is written. */
  int version(String table) {
    return versions.getOrDefault(table, 0);
  }

  /** Has DuckDB read a table from a copy, unless it has been written since that version. */
  synchronized boolean redirect(String table, int version, String copy) {
    boolean current = version == version(table);
    if (current) {
      database.run("CREATE OR REPLACE VIEW " + table + " AS FROM " + copy);
    }
    return current;
  }

  /** Returns the SQL type of each column of a table, or none if there is no such table. */
  Map<String, String> columns(String table) {
    Map<String, String> types = new HashMap<>();
    if (has(table)) {
      database
          .rows("DESCRIBE " + use(table))
          .forEach(row -> types.put(String.valueOf(row[0]), String.valueOf(row[1])));
    }
    return types;
  }

  /** Writes a table, in the place of any of that name. */
  void replace(String table, String select, String options) {
    files.remove(table);
    extend(table, select, options);
  }

  /** Writes one more part of a table. */
  void extend(String table, String select, String options) {
    Path file =
        additions
            .get()
            .resolve(table + "-" + files.getOrDefault(table, List.of()).size() + EXTENSION);
    database.write(select, file, options);
    note(file);
    defined.remove(table);
    versions.merge(table, 1, Integer::sum);
  }

  /** Returns a name for SQL that tells apart whatever two descriptions tell apart. */
  static String name(String hint, String description) {
    String stem =
        hint.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]", "").replaceFirst("^[0-9_]+", "");
    return (stem.isEmpty() ? "x" : stem.substring(0, Math.min(stem.length(), 24)))
        + "_"
        + DigestUtils.sha256Hex(description).substring(0, 10);
  }

  private void note(Path file) {
    files
        .computeIfAbsent(
            String.valueOf(file.getFileName()).replaceFirst("-.*", ""), unused -> new ArrayList<>())
        .add(file);
  }
}
