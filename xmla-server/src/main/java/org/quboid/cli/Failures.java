package org.quboid.cli;

import java.io.IOException;
import java.sql.SQLException;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a message and an exit status. */
final class Failures {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int WRONG_CALL = 2;

  private final Terminal terminal;

  Failures(Terminal terminal) {
    this.terminal = terminal;
  }

  int wrongCall(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    if (command.getParent() == null && !(failure instanceof UnmatchedArgumentException)) {
      terminal.say(command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
      return WRONG_CALL;
    }
    String message = String.valueOf(failure.getMessage()).replaceFirst("^Error: ", "");
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      message = unknown(command, unmatched.getUnmatched().get(0));
    }
    terminal.say("Error: " + message);
    terminal.say("See " + command.getCommandSpec().qualifiedName() + " --help.");
    return WRONG_CALL;
  }

  int report(Throwable failure) {
    LoggerFactory.getLogger(Failures.class).debug("The command failed.", failure);
    // A reader such as head has seen enough, and wants no complaint.
    if (!(failure instanceof IOException && "Broken pipe".equals(failure.getMessage()))) {
      terminal.say("Error: " + describe(failure));
    }
    return FAULT;
  }

  private static String unknown(CommandLine command, String argument) {
    if (!argument.startsWith("-")) {
      return "There is no command "
          + argument
          + "."
          + Spelling.suggestion(argument, command.getSubcommands().keySet());
    }
    String option = argument.replaceFirst("(?s)=.*", "");
    return "There is no option "
        + option
        + "."
        + Spelling.suggestion(option, command.getCommandSpec().optionsMap().keySet());
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      return "Java ran out of its "
          + mebibytes
          + " MiB of memory. Give it more, such as with JAVA_OPTS=-Xmx"
          + (2 * mebibytes / 1024 + 1)
          + "g.";
    }
    if (failure instanceof SQLException
        || failure instanceof QuboidException
        || failure instanceof IOException) {
      return String.valueOf(failure.getMessage());
    }
    return "Internal error: " + failure;
  }
}
