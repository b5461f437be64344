package org.quboid.cli;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quboid.driver.QuboidSnapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a column snapshot. */
@Command(
    name = "snapshot",
    sortOptions = false,
    description = "Copy cubes into a folder of columns, which is a SOURCE that answers at once.",
    footer = "%nExample:%n  quboid snapshot data/ --out cubes%n  quboid serve cubes")
final class SnapshotCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder, or a snapshot to replace.")
  @Nullable Path out;

  @Mixin SourceOptions sources = new SourceOptions();

  @Option(
      names = "--catalog",
      paramLabel = "NAME",
      description = "The catalog of the configuration to copy. Default: the first.")
  @Nullable String catalog;

  private final Terminal terminal;

  SnapshotCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws SQLException {
    sources.check();
    if (out == null || out.toString().isEmpty()) {
      throw sources.wrongCall("Name the snapshot's folder with --out.");
    }
    String url = sources.urlOfCatalog(terminal, catalog);
    try (LoadProgress progress = new LoadProgress(terminal, System::nanoTime)) {
      QuboidSnapshot.write(url, out, progress);
    }
    terminal.say(
        "The snapshot is in " + out + ". Give that folder as the SOURCE of another command.");
    return Failures.DONE;
  }
}
