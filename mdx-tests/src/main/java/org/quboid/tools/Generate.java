package org.quboid.tools;

import java.io.IOException;
import java.nio.file.Path;
import org.quboid.sample.SampleCube;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** One subcommand for each data set that can be generated. */
@Command(name = "generate", description = "Write made-up data.")
final class Generate {
  @Command(name = "sample", description = "Write the sample cube, as it is in conf/sample.")
  void sample(@Parameters(paramLabel = "DIR", description = "Where to write.") Path folder)
      throws IOException {
    SampleCube.write(folder);
  }
}
