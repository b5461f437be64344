package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.quboid.mdx.function.Definition;
import org.quboid.mdx.function.Library;
import org.quboid.testing.Shared;

class ManualTest {
  @Test
  void theManualNamesEveryFunction() throws IOException {
    String manual = Files.readString(Shared.project("docs/mdx.md"));
    assertThat(Library.definitions())
        .map(Definition::name)
        .filteredOn(name -> Character.isLetter(name.charAt(0)))
        .allSatisfy(name -> assertThat(manual).contains("`" + name + "`"));
  }
}
