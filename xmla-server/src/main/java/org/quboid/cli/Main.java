package org.quboid.cli;

import java.io.PrintWriter;
import java.util.Properties;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code quboid} command. */
@Command(
    name = "quboid",
    description = "Analyses RDF data cubes with MDX, and serves them to pivot clients.",
    synopsisSubcommandLabel = "COMMAND",
    footer =
        "%nWith no SOURCE, a command uses a sample cube with made-up values. Try:%n  quboid describe%n  quboid query --help")
public final class Main {
  private static final String LOG_PROPERTY = "org.slf4j.simpleLogger.";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) {
    quietenLibraries();
    System.exit(run(Terminal.system(), arguments));
  }

  /** Runs a command to its end, and returns the exit status. */
  static int run(Terminal terminal, String... arguments) {
    Failures failures = new Failures(terminal);
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new ServeCommand(terminal))
            .addSubcommand(new QueryCommand(terminal))
            .addSubcommand(new DescribeCommand(terminal))
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new SnapshotCommand(terminal))
            .addSubcommand(new DenormalizeCommand(terminal))
            .setOut(new PrintWriter(terminal.out(), true))
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((failure, unused) -> failures.wrongCall(failure))
            .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure));
    String release = Main.class.getPackage().getImplementationVersion();
    line.getCommandSpec().version("Quboid " + (release == null ? "(not packaged)" : release));
    try {
      return line.execute(arguments);
    } catch (VirtualMachineError | LinkageError failure) {
      return failures.report(failure);
    }
  }

  /** What a library has to say reaches the user as our own error. JAVA_OPTS can turn logs on. */
  private static void quietenLibraries() {
    Properties properties = System.getProperties();
    if (properties.putIfAbsent(LOG_PROPERTY + "defaultLogLevel", "off") == null) {
      properties.putIfAbsent(LOG_PROPERTY + "log.org.quboid", "info");
      LogManager.getLogManager().reset();
    }
    properties.putIfAbsent(LOG_PROPERTY + "showThreadName", "false");
    properties.putIfAbsent(LOG_PROPERTY + "showLogName", "false");
  }
}
