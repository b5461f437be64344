package org.quboid.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.quboid.ssb.SsbData;
import org.quboid.ssb.SsbFolder;
import picocli.CommandLine.Option;

/** The options that say where the data of the Star Schema Benchmark is, and how large. */
final class SsbOptions {
  private static final double SMALL = 0.01;

  /** Runs a benchmark, and returns the exit status. */
  interface Use {
    int run(SsbFolder data) throws IOException, SQLException;
  }

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Where the data and its stores are kept. What is missing is made. Default: a temporary folder.")
  @Nullable Path folder;

  @Option(
      names = "--scale",
      paramLabel = "N",
      converter = ScaleConverter.class,
      description = "Default: that of the data, or else " + SMALL + ".")
  @Nullable Double scale;

  int with(Use use) throws IOException, SQLException {
    if (folder != null) {
      return use.run(filled(folder));
    }
    Path temporary = Files.createTempDirectory("quboid-ssb");
    try {
      return use.run(filled(temporary));
    } finally {
      PathUtils.deleteDirectory(temporary);
    }
  }

  private SsbFolder filled(Path root) throws IOException {
    SsbFolder data = new SsbFolder(root);
    Optional<Double> present = data.scale();
    double wanted = scale != null ? scale : present.orElse(SMALL);
    if (!present.equals(Optional.of(wanted))) {
      SsbData.write(data, wanted);
    }
    return data;
  }
}
