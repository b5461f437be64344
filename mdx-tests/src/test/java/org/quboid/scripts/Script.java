package org.quboid.scripts;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.quboid.testing.Shared;

/**
 * A script test: questions beside their answers. docs/testing.md describes the format.
 *
 * @param source what {@code !use} names
 */
record Script(String source, List<Check> checks) {
  /**
   * One directive.
   *
   * @param statement the latest one before it, or empty
   * @param expected the lines between that statement, or the last directive, and this one
   */
  record Check(
      int line, String directive, String argument, String statement, List<String> expected) {}

  static Script parse(List<String> lines) throws IOException {
    String source = "";
    String statement = "";
    boolean unchecked = false;
    List<String> pending = new ArrayList<>();
    List<Check> checks = new ArrayList<>();
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1).stripTrailing();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (!line.startsWith("!") && !line.endsWith(";")) {
        pending.add(line);
        continue;
      }
      String[] words = (line + " ").split(" ", 2);
      String argument = words[1].strip();
      if (words[0].equals("!use")) {
        require(source.isEmpty() && pending.isEmpty(), number, "!use comes once, and first");
        source = argument;
      } else if (words[0].equals("!read")) {
        require(!unchecked && pending.isEmpty(), number, "what stands before this is not checked");
        statement = Files.readString(Shared.project(argument));
        unchecked = true;
      } else if (line.startsWith("!")) {
        checks.add(new Check(number, words[0], argument, statement, List.copyOf(pending)));
        unchecked = false;
      } else {
        pending.add(line);
        boolean nextStep = unchecked && isCql(statement) && pending.get(0).startsWith("$");
        require(!unchecked || nextStep, number, "the statement before this one is not checked");
        statement = (nextStep ? statement + "\n" : "") + String.join("\n", pending);
        unchecked = true;
      }
      pending.clear();
    }
    require(!unchecked && pending.isEmpty(), lines.size(), "the last lines are not checked");
    require(!source.isEmpty() && !checks.isEmpty(), 1, "a script needs !use and a check");
    return new Script(source, checks);
  }

  static boolean isCql(String statement) {
    return statement.lines().anyMatch(line -> line.startsWith("$"));
  }

  private static void require(boolean holds, int line, String problem) {
    if (!holds) {
      throw new IllegalArgumentException("Line " + line + ": " + problem + ".");
    }
  }
}
