package org.quboid.tools;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quboid.bench.SparseBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command that measures NON EMPTY on a sparse cube. */
@Command(
    name = "sparse",
    description =
        "Time NON EMPTY over a sparse cross product, in a heap of 512 MB, and check the answers.")
final class BenchSparse implements Callable<Integer> {
  @Spec @Nullable CommandSpec command;

  @Option(names = "--observations", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int observations = SparseBenchmark.OBSERVATIONS;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How often each query is timed. Default: ${DEFAULT-VALUE}.")
  int runs = 5;

  @Override
  public Integer call() throws IOException {
    CommandLine commandLine = requireNonNull(command).commandLine();
    if (runs < 1) {
      throw new ParameterException(commandLine, "--runs must be at least 1.");
    }
    if (observations < 100 || observations > 30_000) {
      throw new ParameterException(commandLine, "--observations must be from 100 to 30000.");
    }
    return SparseBenchmark.run(observations, runs, commandLine.getOut()) ? 0 : 1;
  }
}
