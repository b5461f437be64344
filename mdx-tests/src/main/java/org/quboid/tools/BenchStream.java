package org.quboid.tools;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quboid.bench.DenseCube;
import org.quboid.bench.StreamBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command that measures a large cell set over XMLA. */
@Command(
    name = "stream",
    description =
        "Stream a large cell set from a server with a heap of 512 MB, and check every cell.")
final class BenchStream implements Callable<Integer> {
  @Spec @Nullable CommandSpec command;

  @Option(
      names = "--side",
      paramLabel = "N",
      description = "The result has N times N cells. Default: ${DEFAULT-VALUE}.")
  int side = 1000;

  @Option(
      names = "--measures",
      paramLabel = "N",
      description = "How many cells an observation gives. Default: ${DEFAULT-VALUE}.")
  int measures = 10;

  @Option(
      names = "--store",
      paramLabel = "STORE",
      description = "file, tdb2 or virtuoso. Default: tdb2.")
  StreamBenchmark.Store store = StreamBenchmark.Store.TDB2;

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandLine commandLine = requireNonNull(command).commandLine();
    if (side < 1 || side > 4000) {
      throw new ParameterException(commandLine, "--side must be from 1 to 4000.");
    }
    if (measures < 1 || side % measures != 0) {
      throw new ParameterException(commandLine, "--measures must be a divisor of --side.");
    }
    new StreamBenchmark(new DenseCube(side, side / measures, measures), commandLine.getOut())
        .run(store);
    return 0;
  }
}
