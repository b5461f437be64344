package org.quboid.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.backends.TestedBackEnd;
import org.quboid.testing.Shared;

/** Runs every script on every back end. */
class ScriptsTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicNode> scripts() {
    return TestedBackEnd.chosen().stream().map(backEnd -> Scripts.on(backEnd, scratch));
  }

  @Test
  void everyExampleIsChecked() throws IOException {
    assertThat(Files.readAllLines(Scripts.FOLDER.resolve("examples.test")))
        .containsAll(
            Scripts.names(Shared.project("conf/examples")).stream()
                .filter(name -> name.endsWith(".mdx") || name.endsWith(".cql"))
                .map(name -> "!read conf/examples/" + name)
                .toList());
  }
}
