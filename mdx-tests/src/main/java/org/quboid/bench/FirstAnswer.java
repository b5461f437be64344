package org.quboid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Times a new JVM from its start to the answer of one query, with catalog and profile between. */
public final class FirstAnswer {
  private static final String ROW = "row ";
  private static final String END = "end";

  private FirstAnswer() {}

  /** Is the new JVM. It takes the driver's URL, the language, the query and the cap. */
  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    try (Connection connection = DriverManager.getConnection(arguments[0])) {
      Answer answer =
          Language.valueOf(arguments[1])
              .ask(connection, new SsbQuery(arguments[2]), Integer.parseInt(arguments[3]));
      answer.rows().forEach(row -> out.println(ROW + row));
      out.println(END);
    } catch (SQLException failure) {
      out.println(failure.getMessage());
    }
  }

  static Outcome measure(String url, Language language, SsbQuery query, int cap, Answer expected)
      throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            java,
            "-Xmx1g",
            "-cp",
            System.getProperty("java.class.path"),
            FirstAnswer.class.getName(),
            url,
            language.name(),
            query.name(),
            String.valueOf(cap));
    long start = System.nanoTime();
    Process process = command.redirectErrorStream(true).start();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      List<String> rows = new ArrayList<>();
      StringJoiner other = new StringJoiner(" ");
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.equals(END)) {
          Outcome timed = new Outcome.Timed(new Figure(DriverRunner.secondsSince(start), false));
          return Outcome.checked(timed, new Answer(rows), expected);
        } else if (line.startsWith(ROW)) {
          rows.add(line.substring(ROW.length()));
        } else {
          other.add(line);
        }
      }
      return new Outcome.Fault("No answer came. " + other);
    } finally {
      // Only one process at a time can have TDB2 open.
      process.onExit().join();
    }
  }
}
