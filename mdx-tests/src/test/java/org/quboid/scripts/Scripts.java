package org.quboid.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.opentest4j.TestAbortedException;
import org.quboid.backends.TestedBackEnd;
import org.quboid.testing.Shared;

/** Makes a test of each directive of each script. */
public final class Scripts {
  static final Path FOLDER = Shared.project("mdx-tests/scripts");
  private static final String SHARED = "../shared/";

  private Scripts() {}

  /** Returns the tests of all scripts, or of those that {@code quboid.script} names. */
  public static DynamicNode on(TestedBackEnd backEnd, Path scratch) {
    String prefix = System.getProperty("quboid.script", "");
    List<String> names = names(FOLDER).stream().filter(name -> name.startsWith(prefix)).toList();
    assertThat(names).as("scripts that begin with \"%s\"", prefix).isNotEmpty();
    // Unlike flatMap, containers load one script's data at a time, as a shared server needs.
    return dynamicContainer(
        backEnd.name(), names.stream().map(name -> tests(name, backEnd, scratch)));
  }

  private static DynamicNode tests(String name, TestedBackEnd backEnd, Path scratch) {
    String title = name + " on " + backEnd;
    try {
      Script script = Script.parse(Files.readAllLines(FOLDER.resolve(name)));
      ScriptRun run =
          new ScriptRun(
              backEnd.host().load(source(script), Files.createTempDirectory(scratch, "host")));
      // JUnit closes the stream when it has run the last of its tests.
      return dynamicContainer(
          title,
          script.checks().stream()
              .map(check -> test(title + ", line " + check.line(), run, check))
              .onClose(() -> close(run)));
    } catch (IOException | SQLException | RuntimeException | AssertionError failure) {
      return dynamicTest(
          title,
          () -> {
            throw failure instanceof TestAbortedException
                ? failure
                : new AssertionError(title + ": " + failure, failure);
          });
    }
  }

  /** Maven's report leaves out the names of dynamic tests, so a failure says where it is. */
  private static DynamicNode test(String place, ScriptRun run, Script.Check check) {
    return dynamicTest(
        place,
        () -> {
          try {
            run.check(check);
          } catch (SQLException | RuntimeException | AssertionError failure) {
            throw new AssertionError(place + ": " + failure.getMessage(), failure);
          }
        });
  }

  private static Path source(Script script) {
    String source = script.source();
    return source.startsWith(SHARED)
        ? Shared.path(source.substring(SHARED.length()))
        : Shared.project(source);
  }

  private static void close(ScriptRun run) {
    try {
      run.close();
    } catch (SQLException failure) {
      throw new AssertionError(failure);
    }
  }

  static List<String> names(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
