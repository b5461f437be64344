package org.quboid.stores;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** One run of Virtuoso's command-line client. */
record Isql(Process process) {
  static Isql start(int port, String statements) throws IOException {
    // Every new database has this account.
    List<String> command = new ArrayList<>(List.of("isql-vt", "127.0.0.1:" + port, "dba", "dba"));
    for (String option : List.of("VERBOSE", "BANNER", "PROMPT", "ECHO", "MACRO_SUBSTITUTION")) {
      command.add(option + "=OFF");
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (OutputStream input = process.getOutputStream()) {
      input.write((statements + "\n").getBytes(UTF_8));
    }
    return new Isql(process);
  }

  static String quote(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "''") + "'";
  }

  /** Waits for the statements, and returns their rows. */
  String output() throws IOException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0 || output.contains("*** Error")) {
      throw new IOException("Virtuoso refused a statement: " + output.strip());
    }
    return output;
  }
}
