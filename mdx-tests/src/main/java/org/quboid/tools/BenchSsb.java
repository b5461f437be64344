package org.quboid.tools;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.bench.Language;
import org.quboid.bench.Plan;
import org.quboid.bench.SsbBenchmark;
import org.quboid.bench.SsbQuery;
import org.quboid.bench.Target;
import org.quboid.config.Optimizer;
import org.quboid.cube.QuboidException;
import org.quboid.ssb.SsbFolder;
import org.quboid.ssb.SsbStores;
import org.quboid.stores.Virtuoso;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command that generates, loads and measures the Star Schema Benchmark. */
@Command(
    name = "ssb",
    sortOptions = false,
    description =
        "Time the 13 queries of the Star Schema Benchmark, and check their answers against SQL.")
final class BenchSsb implements Callable<Integer> {

  @Spec @Nullable CommandSpec command;

  @Mixin SsbOptions data = new SsbOptions();

  @Option(
      names = "--store",
      paramLabel = "STORE",
      description =
          "virtuoso, tdb2, or the URL of an endpoint that has the data. Default: virtuoso, if it is installed.")
  String store = Virtuoso.installed() ? "virtuoso" : "tdb2";

  @Option(
      names = "--optimizers",
      paramLabel = "NAME",
      split = ",",
      defaultValue = "naive,es11,default",
      description =
          "The last is compared with the others. Join passes with +. Default: ${DEFAULT-VALUE}.")
  List<String> optimizers = new ArrayList<>();

  @Option(
      names = "--languages",
      paramLabel = "NAME",
      split = ",",
      defaultValue = "cql,mdx",
      description = "Default: ${DEFAULT-VALUE}.")
  List<Language> languages = new ArrayList<>();

  @Option(
      names = "--queries",
      paramLabel = "NAME",
      split = ",",
      defaultValue = "1,2,3,4",
      description = "Queries such as 2.1, or flights such as 3. Default: all.")
  List<String> queries = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How often a quick query runs. Default: ${DEFAULT-VALUE}.")
  int runs = 5;

  @Option(
      names = "--cap",
      paramLabel = "SECONDS",
      description = "When a query is stopped. Default: ${DEFAULT-VALUE}.")
  int cap = 60;

  @Option(
      names = "--streams",
      paramLabel = "N",
      description = "Of the throughput test; 0 leaves it out. Default: ${DEFAULT-VALUE}.")
  int streams = 2;

  @Option(names = "--no-first-answer", description = "Do not time the start of a new JVM.")
  boolean noFirstAnswer;

  @Override
  public Integer call() throws IOException, SQLException {
    Plan plan = plan();
    return data.with(folder -> run(plan, folder));
  }

  private int run(Plan plan, SsbFolder data) throws IOException, SQLException {
    PrintWriter progress = commandLine().getErr();
    try (Target target = Target.open(store, new SsbStores(data, progress::println))) {
      return SsbBenchmark.run(plan, data, target, commandLine().getOut()) ? 0 : 1;
    }
  }

  private Plan plan() {
    boolean endpoint = store.matches("https?://.+");
    require(endpoint || store.matches("virtuoso|tdb2"), "--store takes virtuoso, tdb2 or a URL.");
    require(
        !endpoint || data.folder != null, "With a URL, --data must name the data that was loaded.");
    require(runs >= 1, "--runs must be at least 1.");
    require(cap >= 1 && cap <= 86_400, "--cap must be from 1 to 86400.");
    require(streams >= 0 && streams <= 64, "--streams must be from 0 to 64.");
    require(Stream.of(optimizers, languages, queries).noneMatch(List::isEmpty), "A list is empty.");
    try {
      optimizers.forEach(name -> Optimizer.parse(name.replace('+', ',')));
    } catch (QuboidException unknown) {
      throw new ParameterException(commandLine(), unknown.getMessage(), unknown);
    }
    return new Plan(
        optimizers.stream().distinct().toList(),
        languages.stream().distinct().toList(),
        queries.stream().flatMap(name -> named(name).stream()).distinct().toList(),
        runs,
        cap,
        streams,
        !noFirstAnswer);
  }

  private List<SsbQuery> named(String name) {
    List<SsbQuery> found =
        SsbQuery.ALL.stream().filter(query -> (query.name() + ".").startsWith(name + ".")).toList();
    require(!found.isEmpty(), "There is no query " + name + ". They run from 1.1 to 4.3.");
    return found;
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(commandLine(), message);
    }
  }

  private CommandLine commandLine() {
    return requireNonNull(command).commandLine();
  }
}
