package org.quboid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.sql.SQLWarning;
import org.jspecify.annotations.Nullable;
import org.quboid.output.Text;

/**
 * A command's three streams.
 *
 * @param out for results alone; unlike {@code System.out}, it reports a full disk
 * @param interactive whether a person watches {@code err}, so that a line can be redrawn
 */
record Terminal(InputStream in, Writer out, PrintWriter err, boolean interactive) {
  static Terminal system() {
    // Java cannot tell whether standard error alone is a terminal, so the launcher says.

    return new Terminal(
        System.in,
        writer(FileDescriptor.out),
        new PrintWriter(writer(FileDescriptor.err)),
        Boolean.getBoolean("quboid.interactive"));
  }

  /** Writes a message to standard error. It may quote labels, so it is made harmless. */
  void say(String message) {
    err.print(Text.lines(message) + "\n");
    err.flush();
  }

  void warn(String message) {
    say("Warning: " + message);
  }

  /** Writes a chain of warnings. */
  void warn(@Nullable SQLWarning first) {
    for (SQLWarning warning = first; warning != null; warning = warning.getNextWarning()) {
      warn(String.valueOf(warning.getMessage()));
    }
  }

  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }
}
