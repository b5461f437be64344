package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;

class UnbalancedTest {
  @Test
  void aHierarchyWithObservationsOnUpperMembersSaysSo(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("sales.ttl"),
            Cubes.PREFIXES
                + """
        :Sales qb:structure [ qb:component [ qb:dimension :even, :uneven ; qb:measure :m ] ] .
        :a skos:broader :X .
        [] qb:dataSet :Sales ; :even :a ; :uneven :a ; :m 1 .
        [] qb:dataSet :Sales ; :even :a ; :uneven :X ; :m 2 .
        """);
    try (QuboidDataSource source =
            QuboidDataSource.open(
                QuboidDataSource.url(List.of(file.toString()), Optional.empty()));
        Client client = new Client(source)) {
      assertThat(
              client
                  .discover("MDSCHEMA_HIERARCHIES", Client.tag("HIERARCHY_NAME", "even"))
                  .column("STRUCTURE"))
          .containsExactly("0");
      assertThat(
              client
                  .discover("MDSCHEMA_HIERARCHIES", Client.tag("HIERARCHY_NAME", "uneven"))
                  .column("STRUCTURE"))
          .containsExactly("2");
    }
  }
}
