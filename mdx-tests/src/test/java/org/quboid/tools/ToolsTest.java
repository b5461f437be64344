package org.quboid.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.testing.Shared;

class ToolsTest {
  private final StringWriter errors = new StringWriter();

  @TempDir Path folder;

  @Test
  void theCommittedSampleIsWhatTheGeneratorWrites() throws IOException {
    assertThat(run("generate", "sample", folder.toString())).isZero();

    Path committed = Shared.project("conf/sample");
    assertThat(committed.toFile().list()).containsExactlyInAnyOrder(folder.toFile().list());
    for (String name : folder.toFile().list()) {
      assertThat(Files.mismatch(committed.resolve(name), folder.resolve(name)))
          .as("first difference in %s; run `mdx-tests/run generate sample conf/sample`", name)
          .isEqualTo(-1);
    }
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() throws IOException {
    Path file = Files.createFile(folder.resolve("taken"));

    assertThat(run("generate", "sample", file.toString())).isEqualTo(1);
    assertThat(errors.toString()).contains("Cannot write", file.toString()).hasLineCount(1);
  }

  @Test
  void aScaleWithoutEnoughSuppliersIsRefused() {
    assertThat(run("generate", "tpch", folder.toString(), "--scale", "0.00001")).isEqualTo(1);
    assertThat(errors.toString()).contains("at least 0.001").hasLineCount(1);
  }

  @Test
  void aMissingCommandShowsTheUsage() {
    assertThat(run("generate")).isEqualTo(2);
    assertThat(errors.toString()).contains("Usage: mdx-tests/run generate", "sample");
  }

  private int run(String... arguments) {
    return Tools.commandLine().setErr(new PrintWriter(errors, true)).execute(arguments);
  }
}
