package org.quboid.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import org.quboid.driver.QuboidCheck;
import org.quboid.output.CheckJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reports what is odd in the data. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Tell what is odd in the data, what that does to totals, and how to mend it.")
final class CheckCommand implements Callable<Integer> {
  @Mixin SourceOptions sources = new SourceOptions();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  String format = "text";

  private final Terminal terminal;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, SQLException {
    sources.check();
    if (!format.matches("(?i)text|json")) {
      throw sources.wrongCall("--format is text or json, not \"" + format + "\".");
    }
    List<QuboidCheck.Report> reports;
    try (LoadProgress progress = new LoadProgress(terminal, System::nanoTime)) {
      reports = QuboidCheck.of(sources.url(terminal, new EngineOptions()), progress);
    }
    if (format.equalsIgnoreCase("json")) {
      CheckJson.write(reports, terminal.out());
    } else {
      terminal.out().append(CheckText.of(reports));
    }
    terminal.out().flush();
    List<String> broken =
        reports.stream()
            .filter(report -> !report.connects())
            .map(QuboidCheck.Report::catalog)
            .toList();
    broken.forEach(
        catalog ->
            terminal.say(
                "Error: The catalog "
                    + catalog
                    + " has no cube with observations. The report names the gaps."));
    return broken.isEmpty() ? Failures.DONE : Failures.FAULT;
  }
}
