package org.quboid.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quboid.driver.QuboidDenormalizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a denormalized pattern, or prints the SPARQL that would add it. */
@Command(
    name = "denormalize",
    sortOptions = false,
    description = "Add links that skip levels, so that a triple store has fewer joins to do.",
    footer =
        "%nExample:%n  quboid denormalize data/ --pattern star --out star.nt.gz%n  quboid denormalize data/ --pattern full --sparql")
final class DenormalizeCommand implements Callable<Integer> {
  @Option(
      names = "--pattern",
      paramLabel = "PATTERN",
      description = "star merges levels into the bottom members, and full into the observations.")
  String pattern = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file for the sources and the pattern: .nt or .ttl, perhaps with .gz.")
  @Nullable Path out;

  @Option(
      names = "--sparql",
      description = "Print an update for the store to run, and write no file.")
  boolean sparql;

  @Option(
      names = "--into",
      paramLabel = "GRAPH",
      description = "The graph into which that update inserts. Default: the default graph.")
  @Nullable String into;

  @Mixin SourceOptions sources = new SourceOptions();

  @Option(
      names = "--catalog",
      paramLabel = "NAME",
      description = "The catalog of the configuration to denormalize. Default: the first.")
  @Nullable String catalog;

  private final Terminal terminal;

  DenormalizeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws SQLException, IOException {
    sources.check();
    QuboidDenormalizer.Pattern chosen =
        switch (pattern.toLowerCase(Locale.ROOT)) {
          case "star" -> QuboidDenormalizer.Pattern.STAR;
          case "full" -> QuboidDenormalizer.Pattern.FULL;
          default -> throw sources.wrongCall("Choose star or full with --pattern.");
        };
    if (sparql == (out != null)) {
      throw sources.wrongCall("Give either --out FILE or --sparql.");
    }
    if (into != null && !sparql) {
      throw sources.wrongCall("--into goes with --sparql. A file has no graphs.");
    }
    String url = sources.urlOfCatalog(terminal, catalog);
    try (LoadProgress progress = new LoadProgress(terminal, System::nanoTime)) {
      if (out == null) {
        String update = QuboidDenormalizer.update(url, chosen, Optional.ofNullable(into), progress);
        terminal.out().append(update).flush();
      } else {
        List<String> notes = QuboidDenormalizer.write(url, chosen, out, progress);
        notes.forEach(terminal::say);
        terminal.say("The cubes are in " + out + ". Load that file in the place of the sources.");
      }
    }
    return Failures.DONE;
  }
}
