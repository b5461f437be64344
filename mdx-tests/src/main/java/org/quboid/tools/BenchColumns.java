package org.quboid.tools;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quboid.bench.ColumnsBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command that measures a snapshot. */
@Command(
    name = "columns",
    sortOptions = false,
    description =
        "Time a snapshot of the Star Schema Benchmark over XMLA, beside Mondrian and DuckDB alone.")
final class BenchColumns implements Callable<Integer> {
  @Spec @Nullable CommandSpec command;
  @Mixin SsbOptions data = new SsbOptions();

  @Option(
      names = "--without",
      paramLabel = "PART",
      split = ",",
      description = "Leave out mondrian, parse, or build if the folder has a snapshot.")
  List<ColumnsBenchmark.Part> without = new ArrayList<>();

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "For each server, with and without its cache. Default: ${DEFAULT-VALUE}.")
  int warmUp = 40;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Of each query. Default: ${DEFAULT-VALUE}.")
  int runs = 9;

  @Override
  public Integer call() throws IOException, SQLException {
    CommandLine commandLine = requireNonNull(command).commandLine();
    if (runs < 1) {
      throw new ParameterException(commandLine, "--runs must be at least 1.");
    }
    Set<ColumnsBenchmark.Part> parts = EnumSet.allOf(ColumnsBenchmark.Part.class);
    without.forEach(parts::remove);
    return data.with(
        folder -> {
          new ColumnsBenchmark(folder, parts, warmUp, runs, commandLine.getOut()).run();
          return 0;
        });
  }
}
