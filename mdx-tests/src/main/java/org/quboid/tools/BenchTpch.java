package org.quboid.tools;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.quboid.bench.TpchBenchmark;
import org.quboid.bench.TpchQuery;
import org.quboid.bench.TpchStore;
import org.quboid.stores.Virtuoso;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command that generates, loads and measures TPC-H. */
@Command(
    name = "tpch",
    sortOptions = false,
    showDefaultValues = true,
    description =
        "Time the 22 queries of TPC-H in each layout, and check their answers against SQL.")
final class BenchTpch implements Callable<Integer> {
  @Spec @Nullable CommandSpec command;

  @Option(
      names = "--scale",
      paramLabel = "N",
      converter = ScaleConverter.class,
      description = "At least 0.001.")
  double scale = 0.01;

  @Option(names = "--store", paramLabel = "STORE", description = "virtuoso or tdb2.")
  TpchStore store = Virtuoso.installed() ? TpchStore.VIRTUOSO : TpchStore.TDB2;

  @Option(
      names = "--layouts",
      paramLabel = "NAME",
      split = ",",
      description = "The others are compared with the first.")
  List<TpchBenchmark.Layout> layouts = List.of(TpchBenchmark.Layout.values());

  @Option(
      names = "--queries",
      paramLabel = "N",
      split = ",",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "From 1 to 22. Default: all.")
  List<Integer> queries = TpchQuery.ALL.stream().map(TpchQuery::number).toList();

  @Option(names = "--runs", paramLabel = "N", description = "Of each query. The median counts.")
  int runs = 3;

  @Option(names = "--cap", paramLabel = "SECONDS", description = "When a query is stopped.")
  int cap = 60;

  @Override
  public Integer call() throws IOException, SQLException {
    CommandLine commandLine = requireNonNull(command).commandLine();
    List<TpchQuery> chosen = queries.stream().distinct().map(TpchQuery::new).toList();
    if (chosen.isEmpty() || !TpchQuery.ALL.containsAll(chosen)) {
      throw new ParameterException(commandLine, "--queries takes numbers from 1 to 22.");
    }
    if (layouts.isEmpty() || runs < 1 || cap < 1) {
      throw new ParameterException(
          commandLine, "It takes at least one layout, one run and a cap of one second.");
    }
    TpchBenchmark.Settings settings =
        new TpchBenchmark.Settings(
            scale, store, layouts.stream().distinct().toList(), chosen, runs, cap);
    Path folder = Files.createTempDirectory("quboid-tpch");
    try {
      return new TpchBenchmark(settings, folder, commandLine.getOut()).run() ? 0 : 1;
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }
}
