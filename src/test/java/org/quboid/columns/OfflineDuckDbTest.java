package org.quboid.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfflineDuckDbTest {
  @Test
  void itFetchesNoExtensionAndHasParquetBuiltIn(@TempDir Path spill) {
    try (DuckDb database = new DuckDb(spill)) {
      assertThat(
              database
                  .rows(
                      "SELECT current_setting('autoinstall_known_extensions'), current_setting('autoload_known_extensions')")
                  .get(0))
          .containsExactly(false, false);
      assertThat(
              database.rows("SELECT DISTINCT install_mode FROM duckdb_extensions() WHERE loaded"))
          .map(row -> row[0])
          .containsExactly("STATICALLY_LINKED");
      assertThat(
              database
                  .rows("SELECT loaded FROM duckdb_extensions() WHERE extension_name = 'parquet'")
                  .get(0))
          .containsExactly(true);
    }
  }
}
