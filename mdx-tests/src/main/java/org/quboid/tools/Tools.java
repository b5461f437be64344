package org.quboid.tools;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code mdx-tests/run}. */
@Command(
    name = "mdx-tests/run",
    description = "Tools for those who work on Quboid.",
    subcommands = {Generate.class, Load.class, Bench.class})
public final class Tools {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Tools() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Tools())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof IOException || failure instanceof SQLException)) {
                throw failure;
              }
              command
                  .getErr()
                  .println(
                      failure instanceof FileSystemException
                          ? "Cannot write or read the files: " + failure
                          : failure.getMessage());
              return 1;
            });
  }
}
