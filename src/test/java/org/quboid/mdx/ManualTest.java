package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.quboid.mdx.function.Definition;
import org.quboid.mdx.function.Library;
import org.quboid.testing.Shared;

class ManualTest {
  /** When this fails, its message has the table to put into the manual. */
  @Test
  void theManualListsTheFunctionsAsTheyAreDeclared() throws IOException {
    Map<String, Set<String>> families = new LinkedHashMap<>();
    for (Definition definition : Library.definitions()) {
      String name =
          definition.name().startsWith("_Case") ? "CASE" : definition.name().replace("|", "\\|");
      families
          .computeIfAbsent(
              definition.family(), unused -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
          .add("`" + name + "`");
    }
    String table =
        families.entrySet().stream()
            .map(
                family ->
                    "| " + family.getKey() + " | " + String.join(", ", family.getValue()) + " |\n")
            .collect(Collectors.joining("", "| Family | Functions |\n|---|---|\n", "\n"));
    assertThat(Files.readString(Shared.project("docs/mdx.md")))
        .withFailMessage("docs/mdx.md should have:%n%s", table)
        .contains(table);
  }
}
