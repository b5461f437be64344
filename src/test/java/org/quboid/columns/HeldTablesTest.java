package org.quboid.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeldTablesTest {
  @TempDir Path folder;

  @Test
  void aTableInUseIsAnsweredFromMemoryWithAllItsRows() throws IOException {
    try (DuckDb database = new DuckDb(folder.resolve("spill"))) {
      Tables tables = new Tables(database, List.of(), () -> folder);
      tables.replace("numbers", "SELECT range AS n FROM range(1000001)", "COMPRESSION snappy");
      try (HeldTables held = new HeldTables(tables)) {
        ask(tables, held);
        Files.delete(tables.files("numbers").get(0));
        assertThat(database.rows("SELECT sum(n)::BIGINT FROM numbers").get(0))
            .containsExactly(500_000_500_000L);

        tables.replace("numbers", "SELECT 7::BIGINT AS n", "COMPRESSION snappy");
        ask(tables, held);
        assertThat(database.rows("SELECT sum(n)::BIGINT FROM numbers").get(0)).containsExactly(7L);
      }
    }
  }

  @Test
  void aCopyOfAnOlderVersionIsNotUsed() {
    try (DuckDb database = new DuckDb(folder.resolve("spill"))) {
      Tables tables = new Tables(database, List.of(), () -> folder);
      tables.replace("numbers", "SELECT 1 AS n", "COMPRESSION snappy");
      int version = tables.version("numbers");
      tables.replace("numbers", "SELECT 2 AS n", "COMPRESSION snappy");
      assertThat(tables.redirect(tables.use("numbers"), version, "(SELECT 1 AS n)")).isFalse();
      assertThat(database.rows("FROM numbers").get(0)).containsExactly(2);
    }
  }

  private static void ask(Tables tables, HeldTables held) {
    for (int query = 0; query < HeldTables.QUERIES_BEFORE_HOLDING; query++) {
      held.noteQuery(tables.use("numbers"));
    }
    held.await();
  }
}
