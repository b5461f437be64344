package org.quboid.columns;

import java.util.List;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;

/** Turns what was staged into the snapshot's tables of triples and terms, each row once. */
final class TripleFiles {
  /**
   * A property with more triples has a file of its own, so that no step holds all triples at once.
   */
  private static final int MANY = 200_000;

  private TripleFiles() {}

  static void write(Tables tables, Progress progress) {
    DuckDb database = tables.database();
    List<String> large =
        database
            .rows(
                "SELECT p FROM "
                    + Staging.TRIPLES
                    + " GROUP BY p HAVING count(*) > "
                    + MANY
                    + " ORDER BY p")
            .stream()
            .map(row -> String.valueOf(row[0]))
            .toList();
    progress.begin("Writing triples", large.size() + 2L);
    try {
      String all = "SELECT DISTINCT s, p, o FROM " + Staging.TRIPLES;
      for (String property : large) {
        tables.extend(Tables.TRIPLES, all + " WHERE p = " + property, "COMPRESSION uncompressed");
        progress.advance(1);
      }
      tables.extend(
          Tables.TRIPLES,
          all
              + (large.isEmpty() ? "" : " WHERE p NOT IN (" + String.join(", ", large) + ")")
              + " ORDER BY p",
          "COMPRESSION uncompressed, ROW_GROUP_SIZE 32768");
      database.run("DROP TABLE " + Staging.TRIPLES);
      progress.advance(1);
      tables.extend(Tables.TERMS, "SELECT DISTINCT * FROM " + Staging.TERMS, "COMPRESSION snappy");
      tables.extend(
          Tables.SUBJECTS, "SELECT DISTINCT * FROM " + Staging.SUBJECTS, "COMPRESSION snappy");
      database.run("DROP TABLE " + Staging.TERMS);
      database.run("DROP TABLE " + Staging.SUBJECTS);
      requireDistinct(tables);
      progress.advance(1);
    } finally {
      progress.end();
    }
  }

  /**
   * Two terms of a billion have the same number about one time in ten. Of ten million, hardly ever.
   */
  private static void requireDistinct(Tables tables) {
    String terms =
        "SELECT id, text, kind FROM "
            + tables.use(Tables.TERMS)
            + " UNION ALL SELECT id, text, kind FROM "
            + tables.use(Tables.SUBJECTS);
    for (Object[] clash :
        tables
            .database()
            .rows(
                "SELECT min(text), max(text) FROM ("
                    + terms
                    + ") WHERE id IN (SELECT id FROM ("
                    + terms
                    + ") GROUP BY id HAVING min(hash(text, kind)) <> max(hash(text, kind))) GROUP BY id LIMIT 1")) {
      throw QuboidException.unsupported(
          "A snapshot cannot tell the terms "
              + clash[0]
              + " and "
              + clash[1]
              + " apart, since they have the same hash. Rename one, or use SPARQL.");
    }
  }
}
